// Newer versions of Fumadocs cut the text for search and `llms.txt` from a page's source, and have
// to be told of each part that a plugin has changed. Older ones write it from the tree.
import {importFile, requireIn} from '@remark-numbering/next/internal'
import type {Heading, Nodes, Parents, Root} from 'mdast'
import {phrasing} from 'mdast-util-phrasing'
import {type Options, toMarkdown} from 'mdast-util-to-markdown'
import type {Pluggable, Processor} from 'unified'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'

type Use = 'markdown' | 'search'
type Text = string | ((source: {stringify(node: Nodes): string}) => string)
type ReplaceSource = (file: VFile, node: Nodes, text: Text, use: Use) => void

/** Each node as it was before the suite ran. */
type Snapshot = Map<Nodes, {own: string; children: Nodes[]}>

/** The plugins that go before and after the suite. */
export async function sourceTextPlugins(
  project: string
): Promise<{before: Pluggable[]; after: Pluggable[]}> {
  const {replaceSource} = await importFile<{replaceSource?: ReplaceSource}>(
    requireIn(project).resolve('fumadocs-core/mdx-plugins/stringifier')
  )
  if (!replaceSource) return {before: [], after: [remarkDropSearchText]}
  const snapshots = new WeakMap<Root, Snapshot>()

  const remarkSnapshot = () => (tree: Root) => {
    const snapshot: Snapshot = new Map()
    visit(tree, (node) => void snapshot.set(node, {own: ownOf(node), children: childrenOf(node)}))
    snapshots.set(tree, snapshot)
  }

  function remarkSourceText(this: Processor) {
    return (tree: Root, file: VFile) => {
      const snapshot = snapshots.get(tree)
      if (!snapshot) return
      const extensions = (this.data() as {toMarkdownExtensions?: Options[]}).toMarkdownExtensions
      const write = (nodes: Nodes[]): string =>
        nodes.length === 0 ? '' : markdownOf(nodes, extensions)
      for (const use of tree.data?.numbering ? (['markdown', 'search'] as const) : []) {
        const replace: Changes['replace'] = (node, text) => replaceSource?.(file, node, text, use)
        new Changes(snapshot, use, write, replace).tell(tree)
      }
      // Fumadocs has its own record of where included nodes were, and would misread ours.
      visit(tree, (node) => {
        if (node.position?.start.file) node.position = undefined
      })
    }
  }
  return {before: [remarkSnapshot], after: [remarkSourceText]}
}

/** The core gives nodes a text for search, which older versions would list beside their own. */
const remarkDropSearchText = () => (tree: Root) =>
  visit(tree, ({data}) => {
    if (data && 'structuredData' in data) delete data.structuredData
  })

const childrenOf = (node: Nodes): Nodes[] => ('children' in node ? [...node.children] : [])

function ownOf(node: Nodes): string {
  return `${node.type} ${'value' in node ? node.value : 'url' in node ? node.url : ''}`
}

function markdownOf(nodes: Nodes[], extensions: Options[] | undefined): string {
  const isInline = nodes.every(phrasing)
  // Marks at the ends keep the spaces there from being escaped.
  const mark: Nodes = {type: 'text', value: '\u{F8FF}'}
  const children = isInline ? [{type: 'paragraph', children: [mark, ...nodes, mark]}] : nodes
  const text = toMarkdown({type: 'root', children} as Root, {extensions, bullet: '-'}).trimEnd()
  return isInline ? text.slice(1, -1) : text
}

/** Finds the smallest parts of a page that differ from its source. */
class Changes {
  constructor(
    readonly snapshot: Snapshot,
    readonly use: Use,
    readonly write: (nodes: Nodes[]) => string,
    readonly replace: (node: Nodes, text: Text) => void
  ) {}

  tell(parent: Parents): void {
    const before = this.snapshot.get(parent)?.children ?? []
    const now = new Set<Nodes>(parent.children)
    const kept = before.filter((node) => now.has(node) && this.#isInPlace(node))
    const [gone, added] = [before, [...now]].map((nodes) => splitAt(nodes, new Set(kept)))
    for (const node of kept) if ('children' in node) this.tell(node)
    for (let gap = 0; gap <= kept.length; gap++) {
      const [first, ...rest] = gone?.[gap] ?? []
      const nodes = added?.[gap] ?? []
      if (first) {
        for (const node of rest) this.replace(node, '')
        this.#replaceWith(first, nodes, parent)
        continue
      }
      const text = this.#textOf(nodes, parent)
      const between = nodes.every(phrasing) ? '' : '\n\n'
      const [previous, next] = [kept[gap - 1], kept[gap]]
      const space = next && spaceBefore(next, parent)
      if (text && space) this.replace(space, ` ${text}`)
      else if (text && next) this.replace(next, (all) => text + between + all.stringify(next))
      else if (text && previous)
        this.replace(previous, (all) => all.stringify(previous) + between + text)
    }
  }

  /** Fumadocs replaces a heading's words again to drop a tag, so the number goes before them. */
  #replaceWith(node: Nodes, nodes: Nodes[], parent: Parents): void {
    const space = spaceBefore(node, parent)
    const at = space ? Math.max(0, nodes.indexOf(node)) : 0
    if (space && at > 0) this.replace(space, ` ${this.#textOf(nodes.slice(0, at), parent)}`)
    this.replace(node, this.#textOf(nodes.slice(at), parent))
  }

  /** Whether a node's own source still holds, whatever has happened inside it. */
  #isInPlace(node: Nodes): boolean {
    const {own, children = []} = this.snapshot.get(node) ?? {}
    const isRefilled = children.length === 0 && childrenOf(node).length > 0
    // Fumadocs adds the id to a heading's Markdown, where one of ours may have stood.
    const isHeading = this.use === 'markdown' && node.type === 'heading' && idOf(node) !== undefined
    return own === ownOf(node) && !isRefilled && !isHeading
  }

  #textOf(nodes: Nodes[], parent: Parents): string {
    const isSearch = this.use === 'search'
    const text = this.write(isSearch ? nodes.flatMap(withoutLinks) : nodes.map(withId))
    const hasHeading = [parent, ...nodes].some(({type}) => type === 'heading')
    return hasHeading ? text.replace(escapedTags, isSearch ? '' : '$1$2') : text
  }
}

const escapedTags = /( ?)\\(\[(?:!?toc|step)\])/g
const idOf = (node: Heading): unknown => node.data?.hProperties?.id

function withoutLinks(node: Nodes): Nodes[] {
  if (!('children' in node)) return [node]
  const children = (node.children as Nodes[]).flatMap(withoutLinks)
  return node.type === 'link' ? children : [{...node, children} as Nodes]
}

function withId(node: Nodes): Nodes {
  if (node.type !== 'heading' || idOf(node) === undefined) return node
  return {...node, children: [...node.children, {type: 'html', value: ` [#${idOf(node)}]`}]}
}

/** The space after a heading's `##`, which Fumadocs does not replace as it may the heading's words. */
function spaceBefore(node: Nodes, parent: Parents): Nodes | undefined {
  const end = node.position?.start
  const isAtx = parent.type === 'heading' && end?.offset !== parent.position?.start.offset
  if (!isAtx || !end?.offset || end.file || node !== parent.children.find((one) => one.position))
    return undefined
  return {type: 'text', value: ' ', position: {start: {...end, offset: end.offset - 1}, end}}
}

/** The runs of nodes before, between and after those that are kept. */
function splitAt(nodes: readonly Nodes[], kept: ReadonlySet<Nodes>): Nodes[][] {
  const runs: Nodes[][] = [[]]
  for (const node of nodes) {
    if (kept.has(node)) runs.push([])
    else runs.at(-1)?.push(node)
  }
  return runs
}
