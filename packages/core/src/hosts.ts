// All that differs between Astro, Docusaurus, Next and a bare pipeline.
import {load} from 'js-yaml'
import type {Nodes, Parents, PhrasingContent, Root} from 'mdast'
import type {Processor} from 'unified'
import type {Data, VFile} from 'vfile'
import {phrase, propertiesOf, text} from './nodes.js'
import {isRecord} from './values.js'

export interface Host {
  /** `mdx` is any other host that runs MDX's compiler, such as Next. */
  name: 'astro' | 'docusaurus' | 'mdx' | undefined
  /** The site's language, used when nothing else gives one. */
  locale: string | undefined
  /** The language that the page's address implies. It beats the `doclang` option. */
  pageLocale: string | undefined
  /** How many lines the host cut from the top of the file. */
  cutLines: () => number
  /** Names the compilation, where a host compiles each file more than once. */
  pass: string | undefined
}

interface WithProcess {
  process?: {env?: Record<string, string | undefined>}
}

/** Whether a processor is MDX's compiler, which also reads `.md` files, without MDX's syntax. */
export function isMdxCompiler({attachers}: Processor): boolean {
  return attachers.some(([plugin]) => plugin.name === 'remarkMarkAndUnravel')
}

export function detectHost({data}: VFile, inMdxCompiler: boolean): Host {
  const host: Host = {
    name: undefined,
    locale: undefined,
    pageLocale: undefined,
    cutLines: () => 0,
    pass: undefined
  }
  if (data.astro) return {...host, name: 'astro'}
  if (!data.frontMatter && !data.compilerName) return inMdxCompiler ? {...host, name: 'mdx'} : host
  const locale = (globalThis as WithProcess).process?.env?.DOCUSAURUS_CURRENT_LOCALE
  return {
    ...host,
    name: 'docusaurus',
    locale: locale === 'undefined' ? undefined : locale,
    pass: String(data.compilerName)
  }
}

/** Front matter that a host or `vfile-matter` has parsed. */
export function hostFrontMatter({data}: VFile): Record<string, unknown> | undefined {
  return [isRecord(data.astro) && data.astro.frontmatter, data.frontMatter, data.matter].find(
    isRecord
  )
}

/** Says what is wrong, if Docusaurus has already run its own plugins on the tree. */
export function misplacement(host: Host, tree: Root): string | undefined {
  // Its contents are the only export without source text.
  const isContents = (node: {type: string; value?: string}): boolean =>
    node.type === 'mdxjsEsm' && node.value === ''
  return host.name === 'docusaurus' && tree.children.some(isContents)
    ? 'Unexpected `remark-numbering` in `remarkPlugins`, where Docusaurus has already made its contents and images; move it to `beforeDefaultRemarkPlugins`'
    : undefined
}

/** The text that the host makes a heading's slug of. */
export function slugText(host: Host, nodes: readonly Nodes[]): string {
  const docusaurus = host.name === 'docusaurus'
  const textOf = (node: Nodes): string => {
    if (node.type === 'html') return ''
    if ('value' in node) return node.value
    if ('alt' in node) return (docusaurus && node.alt) || ''
    // Starlight turns a directive that nothing handled, such as the `:30` of `10:30`, back into text.
    const name =
      node.type === 'textDirective' && !docusaurus && node.children.length === 0
        ? `:${node.name}`
        : ''
    return name + ('children' in node ? slugText(host, node.children) : '')
  }
  return nodes.map(textOf).join('')
}

/** Takes an id off a heading in a form that only Docusaurus reads. */
export function takeHostId(host: Host, node: Parents): string | undefined {
  const last = node.children.at(-1)
  if (host.name !== 'docusaurus' || node.type !== 'heading' || !last || !('value' in last))
    return undefined
  if (last.type === 'inlineCode') return undefined
  const pattern =
    last.type === 'text' ? /\{#([^{}]+)\}$/ : /^\s*(?:<!--|\/\*)\s*#(\S+?)(?:\s|-->|\*\/)/
  const match = pattern.exec(last.value)
  if (last.type === 'text' && match) last.value = last.value.slice(0, match.index)
  else if (match) node.children.pop()
  return match?.[1]?.trim()
}

/** Gives an element its id, in a way that the host leaves intact. */
export function setId(host: Host, node: Parents, id: string, isLinkTarget: boolean): void {
  const children = node.children as PhrasingContent[]
  if (host.name !== 'docusaurus' || node.type === 'listItem') {
    propertiesOf(node).id = id
  } else if (node.type !== 'heading' || (node.depth === 1 && isLinkTarget)) {
    // Its link checker sees ids only on `h2` to `h6`, `li` and `a`, and its theme drops an `h1`'s.
    children.unshift(phrase('a', {id, className: ['numbering-anchor']}, []))
  } else if (/^[\p{L}\p{N}_-]+$/u.test(id)) {
    propertiesOf(node).id = id
  } else {
    // It would slug the property again, but takes its own syntax as typed.
    children.push(text(` {#${id}}`))
  }
}

/** Whether the host leaves a file out of the site. */
export function isPartial(host: Host, path: string): boolean {
  return (host.name === 'astro' || host.name === 'docusaurus') && /(?:^|\/)_/.test(path)
}

/** Whether the host that is compiling `current`, as MDX or not, would compile a path as MDX. */
export function isMdxIn(host: Host, current: {path: string; mdx: boolean}, path: string): boolean {
  const isMdxFile = (name: string): boolean => name.endsWith('.mdx')
  if (!host.name || isMdxFile(path) === isMdxFile(current.path)) return current.mdx
  // Docusaurus reads `.md` as MDX; Astro and Next go by the extension.
  return isMdxFile(path) || (current.mdx && host.name === 'docusaurus')
}

/** What the host that gave us `current` would give us for another file's text. */
export function asHostSees(
  host: Host,
  current: VFile,
  source: string
): {value: string; data: Data} {
  if (host.name === 'docusaurus')
    return {value: prepareForDocusaurus(source), data: {frontMatter: {}}}
  if (host.name !== 'astro' && !current.data.matter) return {value: source, data: {}}

  const [block = '', yaml = ''] = /^\s*---[ \t]*\r?\n((?:.*\r?\n)*?)---.*/.exec(source) ?? []
  const matter = yaml.trim() ? load(yaml) : {}
  // Blank lines keep the places in messages right.
  const value = block.replace(/[^\n]/g, '') + source.slice(block.length)
  return {value, data: host.name === 'astro' ? {astro: {frontmatter: matter}} : {matter}}
}

function prepareForDocusaurus(source: string): string {
  return source
    .replace(/^(`{3,4})mdx-code-block\r?\n([\s\S]*?)\r?\n\1$/gm, '$2')
    .replace(/^(#{1,6} .*?)(?<!\\)\{#/gm, '$1\\{#')
    .replace(
      /^([> \t]*:{3,}(?:note|tip|info|warning|danger|important|success|secondary|caution)) +(\S.*)$/gm,
      '$1[$2]'
    )
}
