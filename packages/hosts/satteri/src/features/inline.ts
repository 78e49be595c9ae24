// micromark knows none of Sätteri's smart punctuation, superscripts, wikilinks or attributes. So
// the text that it has read goes through Sätteri, with a code span standing in for all other nodes.
import type {Nodes, Parents, PhrasingContent, Text} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import type {Features, Satteri} from '../api/types.js'
import {endOf, startOf, walk} from '../tree/walk.js'

/** Applies the site's inline features, in place. The source tells what the author escaped. */
export type Finish = (nodes: readonly Nodes[], source?: string) => void

const signs = {
  smartPunctuation: /["']|--|\.\.\./,
  superscript: /\^/,
  subscript: /~/,
  wikilinks: /\[\[/,
  attributes: /\{/,
  headingAttributes: /\{/
} satisfies Partial<Record<keyof Features, RegExp>>

/** Stands for a line ending. Markdown neither trims it nor starts a block after it. */
const gap = '\u2028'
const escapes = /\\[!-/:-@[-`{-~]|&#?\w+;/

export function inlineFeatures(satteri: Satteri, site: Features): Finish {
  const names = (Object.keys(signs) as Array<keyof typeof signs>).filter((name) => site[name])
  if (names.length === 0) return () => {}
  const sign = new RegExp(names.map((name) => signs[name].source).join('|'))
  const features: Features = {
    gfm: false,
    ...Object.fromEntries(names.map((name) => [name, site[name]]))
  }
  const wikilink = site.wikilinks ? /\[\[[^[\]]+\]\]/.source : '(?!)'
  const markup = /[\\`*_<&[\]]/
  const kept = {
    typed: new RegExp(`(${wikilink}|${escapes.source})|${markup.source}`, 'g'),
    decoded: new RegExp(`(${wikilink})|${markup.source}`, 'g')
  }

  function asMarkdown(node: Text, source: string): string {
    const typed = source.slice(startOf(node), endOf(node)).replace(/([\r\n])[\t >]+/g, '$1')
    const isTyped = typed !== node.value && decodeString(typed) === node.value
    return (isTyped ? typed : node.value)
      .replace(isTyped ? kept.typed : kept.decoded, (all, keep) => keep ?? `\\${all}`)
      .replace(/\r\n?|\n/g, gap)
  }

  function finish(parent: Parents, source: string): void {
    // Runs of other nodes, and the text before each and after the last.
    const runs: PhrasingContent[][] = []
    const texts: Text[] = []
    let line = parent.type === 'heading' ? `# ${gap}` : gap
    let run: PhrasingContent[] | undefined
    for (const child of parent.children as PhrasingContent[]) {
      if (child.type === 'text' && !child.data) {
        texts[runs.length] = child
        line += asMarkdown(child, source)
        run = undefined
      } else if (run) run.push(child)
      else {
        run = [child]
        line += `\`${runs.push(run) - 1}\``
      }
    }
    const takesAttributes =
      /^(?:heading|paragraph|tableCell)$/.test(parent.type) && line.endsWith('}')
    const [block] = satteri.markdownToMdast(takesAttributes ? line : line + gap, {
      features
    }).children
    if (block?.type !== 'paragraph' && block?.type !== 'heading') return

    const [first, last] = [block.children[0], block.children.at(-1)]
    if (first?.type === 'text') first.value = first.value.slice(1)
    if (last?.type === 'text' && !takesAttributes) last.value = last.value.slice(0, -1)
    let next = 0
    const restore = (node: PhrasingContent): PhrasingContent[] => {
      if (node.type === 'inlineCode') {
        const originals = runs[next++] ?? []
        addProperties(originals.at(-1), node)
        return originals
      }
      node.position = texts[next]?.position
      if (node.type === 'text') node.value = node.value.replaceAll(gap, '\n')
      if ('children' in node) node.children = node.children.flatMap(restore)
      return node.type === 'text' && !node.value ? [] : [node]
    }
    const children = block.children.flatMap(restore)
    // Stand-ins inside a wikilink are lost, so such a block is left as it is.
    if (next !== runs.length) return
    parent.children = children
    addProperties(parent, block)
  }

  return (nodes, source = '') => {
    const parents: Parents[] = []
    walk(nodes, (node) => {
      if ('alt' in node && node.alt && site.smartPunctuation) node.alt = punctuate(node.alt)
      if (!('children' in node) || isAddress(node)) return
      if (node.children.some((child) => child.type === 'text' && sign.test(child.value)))
        parents.push(node)
    })
    for (const parent of parents) finish(parent, source)
  }

  function punctuate(value: string): string {
    if (!signs.smartPunctuation.test(value)) return value
    const holder: Parents = {type: 'emphasis', children: [{type: 'text', value}]}
    finish(holder, '')
    const [only, more] = holder.children
    return only?.type === 'text' && !more ? only.value : value
  }
}

function isAddress(node: Parents): boolean {
  const [first] = node.children
  return node.type === 'link' && first?.type === 'text' && node.url.endsWith(first.value)
}

function addProperties(node: Nodes | undefined, {data}: Nodes): void {
  if (node && data?.hProperties)
    node.data = {...node.data, hProperties: {...node.data?.hProperties, ...data.hProperties}}
}
