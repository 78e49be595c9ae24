import type {Nodes, Parents, PhrasingContent, Root} from 'mdast'
import type {VFile} from 'vfile'
import {phrase, propertiesOf, text} from '../tree/nodes.js'
import type {Host} from './host.js'
import {isMdxPath, isUnderscored, plainHost} from './plain.js'

interface WithProcess {
  process?: {env?: Record<string, string | undefined>}
}

export function docusaurusHost(file: VFile): Host {
  const env = (globalThis as WithProcess).process?.env
  const locale = env?.DOCUSAURUS_CURRENT_LOCALE
  const pass = String(file.data.compilerName)
  return {
    ...plainHost(file),
    name: 'docusaurus',
    locale: locale === 'undefined' ? undefined : locale,
    hidesMessages: true,
    pass,
    // Its two compilations may not share a process.
    prints: pass !== 'server',
    misplacement,
    slugText,
    takeId,
    setId,
    isPartial: isUnderscored,
    leavesOut: ({draft}) => env?.NODE_ENV === 'production' && draft === true,
    dataForMatter: undefined,
    // It reads `.md` as MDX too, unless it is told to go by the extension.
    readsAsMdx: (path, current) => current.mdx || (isMdxPath(path) && !isMdxPath(current.path)),
    prepare: (source) => ({value: preprocess(source), data: {frontMatter: {}, compilerName: pass}})
  }
}

function misplacement(tree: Root): string | undefined {
  // Its contents are the only export without source text.
  const isContents = (node: {type: string; value?: string}): boolean =>
    node.type === 'mdxjsEsm' && node.value === ''
  return tree.children.some(isContents)
    ? 'Unexpected `remark-numbering` in `remarkPlugins`, where Docusaurus has already made its contents and images; move it to `beforeDefaultRemarkPlugins`'
    : undefined
}

function slugText(node: Nodes): string {
  if (node.type === 'html') return ''
  if ('value' in node) return node.value
  if ('alt' in node) return node.alt ?? ''
  return 'children' in node ? node.children.map(slugText).join('') : ''
}

function takeId(node: Parents): string | undefined {
  const last = node.children.at(-1)
  if (node.type !== 'heading' || !last || !('value' in last) || last.type === 'inlineCode')
    return undefined
  const pattern =
    last.type === 'text' ? /\{#([^{}]+)\}$/ : /^\s*(?:<!--|\/\*)\s*#(\S+?)(?:\s|-->|\*\/)/
  const match = pattern.exec(last.value)
  if (last.type === 'text' && match) last.value = last.value.slice(0, match.index)
  else if (match) node.children.pop()
  return match?.[1]?.trim()
}

function setId(node: Parents, id: string, isLinkTarget: boolean): void {
  const children = node.children as PhrasingContent[]
  if (node.type === 'listItem') {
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

/** Every line stays where it is, for the places that an editor shows. */
function preprocess(source: string): string {
  return source
    .replace(/^(`{3,4})mdx-code-block\r?\n([\s\S]*?)\r?\n\1$/gm, '\n$2\n')
    .replace(/^(#{1,6} .*?)(?<!\\)\{#/gm, '$1\\{#')
    .replace(
      /^([> \t]*:{3,}(?:note|tip|info|warning|danger|important|success|secondary|caution)) +(\S.*)$/gm,
      '$1[$2]'
    )
}
