// What a reader sees of a page, as plain values that two versions of it can be compared by.
import {idMarkOf} from '@remark-numbering/core'
import type {Nodes, Root} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {type Span, spanOf} from '../edits.js'

/** A heading, paragraph, table or the like. One that the plugin made starts where its parent does. */
export interface Block extends Span {
  kind: string
  /** What is no text, such as an image, stands in it as `⟦image a.png⟧`. */
  text: string
  /** Where the quote, list item, note or component around it starts. */
  container: number | undefined
  /** It has syntax of ours, which the plugin has yet to turn into words. */
  isPending: boolean
}

export const lineBreak = '⟦break⟧'

const leaves = /^(?:paragraph|heading|table|code|math|html|thematicBreak|leafDirective)$/
const containers =
  /^(?:blockquote|listItem|footnoteDefinition|mdxJsxFlowElement|containerDirective)$/
const unseen = /^(?:yaml|toml|definition|mdxjsEsm)$/

/** Takes a tree before or after the plugin has run. */
export function blocksOf(tree: Root): Block[] {
  const blocks: Block[] = []
  const walk = (node: Nodes, outer: Omit<Block, 'kind' | 'text'>): void => {
    if (unseen.test(node.type)) return
    const here = {...outer, ...(node.position && spanOf(node))}
    if (leaves.test(node.type) || !('children' in node) || isEquation(node)) {
      const isPending = here.isPending || hasSyntax(node)
      blocks.push({...here, kind: kindOf(node), text: textOf(node), isPending})
      return
    }
    const isDirective = node.type === 'containerDirective'
    // A figure only joins a caption to its element.
    if (containers.test(node.type) && !(isDirective && node.name === 'figure'))
      here.container = here.start
    here.isPending ||= isDirective
    if (isDirective || node.type === 'mdxJsxFlowElement')
      blocks.push({...here, end: here.start + 1, kind: 'html', text: ''})
    for (const child of node.children) walk(child, here)
  }
  walk(tree, {start: 0, end: 0, container: undefined, isPending: false})
  return blocks
}

function isEquation({data}: Nodes): boolean {
  return String(data?.hProperties?.className).includes('numbering-equation')
}

/** A formula counts as a paragraph, as the plugin displays one that is alone on its line. */
function kindOf({type}: Nodes): string {
  return leaves.test(type) && type !== 'math' ? type : 'paragraph'
}

function hasSyntax(node: Nodes): boolean {
  if (node.type.endsWith('Directive') || node.type.startsWith('numbering')) return true
  if (node.type === 'link' && node.children.length === 0) return true
  if (node.type === 'math' || node.type === 'inlineMath') return /\\(?:eq)?ref\b/.test(node.value)
  if (!('children' in node)) return false
  return node.children.some((child) =>
    idMarkOf(child) ? node.type !== 'heading' : hasSyntax(child)
  )
}

function textOf(node: Nodes): string {
  if (idMarkOf(node)) return ''
  switch (node.type) {
    case 'break':
      return lineBreak
    case 'image':
      return `⟦image ${node.url} ${node.alt}⟧${node.title ?? ''} `
    case 'imageReference':
      return `⟦image ${node.identifier} ${node.alt}⟧`
    case 'footnoteReference':
      return '⟦note⟧'
    case 'math':
    case 'inlineMath':
      return `⟦math⟧${tagsIn(node.value)} `
    case 'html':
      return textOfHtml(node.value)
    case 'mdxFlowExpression':
    case 'mdxTextExpression':
      return /^\s*(?:\/\*.*\*\/\s*)?$/s.test(node.value) ? '' : `⟦expression ${node.value}⟧`
    case 'mdxJsxTextElement':
      if (node.name === 'br') return lineBreak
      break
    case 'heading':
      return node.children
        .map(textOf)
        .join('')
        .replace(/\[#\S+\]\s*$/, '')
    case 'tableCell':
      return `⟦cell⟧${node.children.map(textOf).join('')}`
    case 'textDirective':
    case 'leafDirective':
      return ' '
  }
  if ('children' in node) return node.children.map(textOf).join('')
  return 'value' in node ? node.value : ''
}

/** The numbers of a formula. Its other TeX is not compared, as the plugin expands macros in it. */
function tagsIn(tex: string): string {
  const tags = tex.replace(/(?<!\\)%.*/g, '').matchAll(/\\tag\*?\s*\{([^{}]*)\}/g)
  return Array.from(tags, ([, tag]) => tag).join(' ')
}

function textOfHtml(html: string): string {
  const text = html
    .replace(/<!--.*?(?:-->|$)/gs, '')
    .replace(/<\/?([a-z][\w.-]*)(?:"[^"]*"|[^"<>])*>/gi, (_tag, name: string) => {
      if (/^br$/i.test(name)) return lineBreak
      return /^img$/i.test(name) ? '⟦image⟧' : /^(?:a|b|em|i|span|strong)$/i.test(name) ? '' : ' '
    })
  return decodeString(text.replaceAll('\\', '\\\\'))
}

const word = /⟦[^⟦⟧]*⟧|(?:(?<!\p{L})\p{Lu}+\.)?\p{N}+(?:[.\-–‑]\p{N}+)*|[\p{Ll}\p{Lu}\p{M}]+|\S/gu

/** Words, whole numbers and signs. Spaces and the brackets round an equation's number do not count. */
export function wordsOf(text: string): string[] {
  return text.replace(/\(([^()\s]{1,12})\)/g, ' $1 ').match(word) ?? []
}

/** The words of some blocks, each after its kind. */
export function readingOf(blocks: readonly Block[]): string[] {
  return blocks.flatMap(({kind, text}) => [`⟦${kind}⟧`, ...wordsOf(text)])
}

/** Some blocks as a message quotes them, from near where they first differ from others. */
export function excerptOf(blocks: readonly Block[], others: readonly Block[]): string {
  const [text = '', other = ''] = [blocks, others].map((some) =>
    some
      .map(({text}) => text.replace(/⟦[^⟦⟧]*⟧/g, ' '))
      .join(' ')
      .replace(/\s+/g, ' ')
      .trim()
  )
  let same = 0
  while (same < text.length && text[same] === other[same]) same++
  const start = same < 40 ? 0 : same - 20
  return `${start > 0 ? '…' : ''}${text.slice(start, start + 60)}${text.length > start + 60 ? '…' : ''}`
}
