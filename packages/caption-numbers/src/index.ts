import {register, type Transform, valueReader} from '@remark-numbering/core'
import type {Processor} from 'unified'
import {collectors} from './collect.js'
import {Figures} from './figures.js'
import {adviceOnBraces} from './hints.js'
import {CodeLines} from './lines/index.js'
import {htmlFigures} from './markup/html-figures.js'
import {jsxFigures} from './markup/jsx-figures.js'
import {adviserOnComponents} from './markup/unnumbered-components.js'
import {render} from './render.js'
import {syntax} from './syntax/index.js'

export interface Options {
  /** The site's own MDX components to count, with their keys: `{Figure: 'figures'}`. */
  components?: Record<string, string> | undefined
}

/** Numbers and captions figures, subfigures, tables and code listings. */
export default function remarkCaptionNumbers(
  this: Processor,
  options?: Readonly<Options> | null
): Transform | undefined {
  const components = readComponents(options)
  return register(this, {
    name: 'caption-numbers',
    options,
    withOptions: remarkCaptionNumbers.bind(this),
    kinds: {
      figures: {format: '1.1', term: 'figure'},
      subfigures: {format: '(a)', formats: {article: '(a)', book: '(a)'}},
      tables: {format: '1.1', term: 'table'},
      code: {term: 'listing'}
    },
    syntax,
    phases(page) {
      const figures = new Figures(page)
      const lines = new CodeLines(page)
      const [html, jsx] = [htmlFigures(figures), jsxFigures(figures, components)]
      return {
        collect: {...collectors(figures, lines), ...html.collect, ...jsx.collect},
        render() {
          render(page, figures.found)
          lines.render()
          html.render()
          jsx.render()
        },
        hints: {braces: adviceOnBraces, unknownId: adviserOnComponents(page)}
      }
    }
  })
}

function readComponents(options: Options | null | undefined): Map<string, string> {
  const read = valueReader()
  read.options(options, ['components'])
  const expected = "an object of keys, such as `{Figure: 'figures'}`"
  const entries = read.entries(options?.components ?? {}, 'components', expected)
  for (const [name, key] of entries)
    if (typeof key !== 'string' || !key)
      read.reject(key, `components.${name}`, 'a key such as `figures`')
  return new Map(entries as Array<[string, string]>)
}
