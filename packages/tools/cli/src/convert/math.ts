import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import {splitFrontMatter} from '@remark-numbering/front-matter'
import type {Element, Root} from 'hast'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {reasonOf} from '../failure.js'
import {moveEndMarks} from './end-mark.js'
import {
  definitionsIn,
  type Macros,
  mathJaxMacros,
  readMacros,
  withGlobalDefinitions
} from './macros.js'

export const mathHint = 'Math is shown as TeX. To typeset it, run `npm install rehype-katex`.'

type Typeset = (tree: Root, file: VFile) => undefined

/**
 * The optional peer, if it is installed. A macro that a formula defines holds on later pages too,
 * and so does one that is defined anywhere in `preambles`.
 */
export async function loadKatex(
  configured: Macros,
  preambles: readonly string[]
): Promise<Typeset | undefined> {
  const katex = await import('rehype-katex').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error
  })
  if (!katex) return undefined
  const shared = {...mathJaxMacros, ...configured}
  const typeset: Typeset = (tree, file) => {
    moveEndMarks(tree)
    visit(tree, 'element', ({properties: {className}, children: [tex]}) => {
      const isMath = Array.isArray(className) && className.includes('language-math')
      if (isMath && tex?.type === 'text')
        tex.value = withKnownEnvironments(withGlobalDefinitions(tex.value))
    })
    const given = {...shared, ...macrosOf(file)}
    const macros = {...given}
    katex.default({strict: 'ignore', macros})(tree, file)
    for (const [name, tex] of Object.entries(macros)) if (tex !== given[name]) shared[name] = tex
  }
  typeset({type: 'root', children: preambles.flatMap(definitionsIn).map(formulaOf)}, new VFile())
  return typeset
}

/** KaTeX lacks `multline` and `eqnarray`, and these come nearest. */
function withKnownEnvironments(tex: string): string {
  return tex.replace(/(\\(?:begin|end))\{(multline|eqnarray)\*?\}/g, (_all, command, name) =>
    name === 'multline' ? `${command}{gathered}` : `${command}{align*}`
  )
}

function formulaOf(value: string): Element {
  const properties = {className: ['language-math']}
  return {type: 'element', tagName: 'code', properties, children: [{type: 'text', value}]}
}

function macrosOf(file: VFile): Macros {
  const source = String(file)
  try {
    return source.includes('macros') ? readMacros(splitFrontMatter(source).matter.macros ?? {}) : {}
  } catch (error) {
    const place = {line: 1, column: 1}
    file.info(reasonOf(error), {place, ruleId: 'ignored-attribute', source: 'remark-numbering'})
    return {}
  }
}

let styles: string | undefined

/** KaTeX's stylesheet with its fonts inside, so that a page works offline and can be moved. */
export function katexStyles(): string {
  if (styles) return styles
  const peer = createRequire(import.meta.url).resolve('rehype-katex')
  const file = createRequire(peer).resolve('katex/dist/katex.min.css')
  styles = readFileSync(file, 'utf8').replace(
    /src:url\(([^)]+\.woff2)\)[^;}]*/g,
    (_source, font: string) => {
      const data = readFileSync(path.join(path.dirname(file), font), 'base64')
      return `src:url(data:font/woff2;base64,${data}) format("woff2")`
    }
  )
  return styles
}
