import {assembleProcessor} from '@remark-numbering/book/internal'
import {registerService, type Service, suiteOf} from '@remark-numbering/core/internal'
import {remarkIncludes} from '@remark-numbering/fumadocs/internal'
import remarkPandoc from '@remark-numbering/pandoc-syntax'
import remarkQuarkdown from '@remark-numbering/quarkdown-syntax'
import remarkDirective from 'remark-directive'
import remarkMath from 'remark-math'
import type {PluggableList, Processor} from 'unified'
import type {Reading} from './setup.js'

/** A processor that reads pages as the command or the site does, without any of the site's code. */
export function processorFor(reading: Reading): Processor {
  const {preset, pandoc, quarkdown, isAlone, host, books} = reading
  function editor(this: Processor): undefined {
    const suite = suiteOf(this)
    if (suite && host.compiler) suite.compiler = host.compiler
    registerService(this, {
      name: 'editor',
      // The Pandoc reader would take pages that can refer to each other for a book.
      ...(pandoc && isAlone && {doctype: () => 'article'}),
      host: hostFor(reading)
    })
  }
  const syntax = [host.math ? remarkMath : [], host.directives ? remarkDirective : []].flat()
  const backslashMath = books.some(({project}) => project?.markdown === 'r-markdown')
  const plugins: PluggableList = pandoc ? [[remarkPandoc, {backslashMath}]] : []
  if (quarkdown) plugins.push(remarkQuarkdown)
  if (host.compiler?.named === 'fumadocs' || host.compiler?.fumadocs) plugins.push(remarkIncludes)
  return assembleProcessor(preset, {syntax, plugins: [...plugins, editor]})
}

function hostFor({host: facts}: Reading): Service['host'] {
  const isMdx = (path: string): boolean => (facts.mdIsMdx ? /\.mdx?$/ : /\.mdx$/).test(path)
  return (host) => ({
    ...host,
    locale: facts.locale,
    marksCode: Boolean(facts.marksCode),
    slugKeepsCase: facts.slugKeepsCase,
    isPartial: (path) => facts.partials?.includes(path) ?? host.isPartial(path),
    readsAsMdx: isMdx,
    // Front matter stays in the text, so that places are those of the file.
    dataForMatter: undefined,
    prepare(source, path) {
      const {value, data} = host.prepare(source, path)
      return {
        value: facts.htmlComments && isMdx(path) ? withMdxComments(value) : value,
        data: {...facts.data, ...data}
      }
    }
  })
}

/** Respells HTML's comments as those of MDX, with the same length. */
function withMdxComments(text: string): string {
  return text.replace(/(`+).*?\1|<!--((?:(?!<!--)[\s\S])*?)-->/g, (all, _ticks, inside?: string) =>
    inside === undefined ? all : `{/* ${inside.replaceAll('*/', '* ')}*/}`
  )
}
