import {selectorOf} from '@remark-numbering/core/internal'
import type {Nodes, Root, RootContent} from 'mdast'
import {fromMarkdown} from 'mdast-util-from-markdown'
import {withBlockFeatures} from '../features/blocks.js'
import type {Finish} from '../features/inline.js'
import {asMdxCompiles, joinTexts} from '../tree/shapes.js'
import {endOf, some, startOf} from '../tree/walk.js'
import {parseAroundBraces} from './braces.js'
import {definedLabels, type Excerpt, lineStartOf, parseExcerpt} from './excerpt.js'
import type {MarkTest} from './marks.js'
import type {Syntax} from './syntax.js'

export interface Parsers {
  mdx: boolean
  /** Sätteri's parser, with the site's features. */
  native(source: string): Root
  /** micromark's syntax for those features, and the same with the plugins' syntax. */
  site: Syntax
  whole: Syntax
  /** The plugins' own, by name with its colons. */
  directives: ReadonlySet<string>
  isMarked: MarkTest | undefined
  finish: Finish
}

/** Reads a page: Sätteri's tree, with micromark's in place of the blocks that use our syntax. */
export class Reading {
  readonly tree: Root
  /** The tree is not the one that Sätteri makes of the source. */
  differs = false
  readonly #parsers: Parsers
  readonly #source: string
  #parsed = ''
  #labels = new Set<string>()

  constructor(parsers: Parsers, source: string) {
    this.#parsers = parsers
    this.#source = source
    const native = parsers.mdx
      ? parseAroundBraces(parsers.native, source)
      : {tree: parsers.native(source), parsed: source}
    this.tree = (native && this.#readInParts(native)) ?? this.#readWhole(native?.tree)
  }

  #readInParts({tree, parsed}: {tree: Root; parsed: string}): Root | undefined {
    this.#parsed = parsed
    this.#labels = definedLabels(tree.children)
    joinTexts([tree])
    let children: RootContent[]
    try {
      children = this.#reread(tree.children)
    } catch (error) {
      // An MDX error names a line, which is right only if the whole page is parsed.
      if (this.#parsers.mdx) return undefined
      throw error
    }
    // A definition that only one parser sees changes the links in any block.
    const labels = this.differs ? definedLabels(children) : this.#labels
    const agree =
      labels.size === this.#labels.size && [...labels].every((label) => this.#labels.has(label))
    return agree ? {...tree, children} : undefined
  }

  #readWhole(native: Root | undefined): Root {
    const matter = native?.children.slice(0, 1).filter(isFrontMatter) ?? []
    const end = matter[0] ? endOf(matter[0]) : 0
    const source = this.#source.slice(0, end).replace(/[^\r\n]/g, ' ') + this.#source.slice(end)
    const tree = fromMarkdown(source, this.#parsers.whole)
    return {...tree, children: [...matter, ...this.#adopt(tree.children, native?.children ?? [])]}
  }

  #reread(blocks: RootContent[]): RootContent[] {
    const {isMarked} = this.#parsers
    const result: RootContent[] = []
    for (let from = 0; from < blocks.length; ) {
      let to =
        isMarked || isFrontMatter(blocks[from]) ? this.#nextLine(blocks, from + 1) : blocks.length
      const needsParsing = (block: RootContent): boolean =>
        !isFrontMatter(block) &&
        (this.#isMasked(block) || isMarked?.(block, this.#source) !== false)
      let nodes: RootContent[] | undefined = blocks.slice(from, to)
      if (nodes.some(needsParsing)) nodes = this.#parse(blocks, from, to)
      // A block of ours may span many of Sätteri's. Doubling keeps the time linear.
      while (!nodes) {
        to = this.#nextLine(blocks, to + (to - from))
        nodes = this.#parse(blocks, from, to)
      }
      for (const node of nodes) result.push(node)
      from = to
    }
    return result
  }

  /** The index of the first block from here on that starts a line. In MDX, blocks may share one. */
  #nextLine(blocks: RootContent[], from: number): number {
    let index = Math.min(from, blocks.length)
    for (let block = blocks[index]; block; block = blocks[++index]) {
      if (!this.#source.slice(lineStartOf(block, this.#source), startOf(block)).trim()) break
    }
    return index
  }

  /** Parses some blocks again. Gives nothing if what starts in them runs on into the next. */
  #parse(blocks: RootContent[], from: number, to: number): RootContent[] | undefined {
    const source = this.#source
    const [first, next] = [blocks[from] as RootContent, blocks[to]]
    const offset = lineStartOf(first, source)
    const end = next ? lineStartOf(next, source) : source.length
    // An `x` is put where the next block starts. If it becomes a paragraph, all before it has ended.
    const text = source.slice(offset, end) + (next ? 'x' : '')
    const excerpt: Excerpt = {text, offset, line: first.position?.start.line ?? 1}
    const parse = (syntax: Syntax): RootContent[] =>
      parseExcerpt((value) => fromMarkdown(value, syntax), excerpt, this.#labels)

    const nodes = parse(this.#parsers.whole)
    if (next) {
      const [last, word] = nodes.length > 1 ? nodes.slice(-2) : []
      const mayGoOn = next.type === 'list' || /\s/.test(source.charAt(end))
      if (!word || startOf(word) !== end || (mayGoOn && takesMore(last))) return undefined
    }
    const natives = blocks.slice(from, to)
    const isUnchanged =
      !natives.some((block) => this.#isMasked(block)) &&
      !some(natives, losesId) &&
      !some(nodes, (node) => this.#isOurs(node)) &&
      isSame(nodes, () => parse(this.#parsers.site))
    return isUnchanged ? natives : this.#adopt(next ? nodes.slice(0, -1) : nodes, natives)
  }

  #adopt(nodes: RootContent[], natives: RootContent[]): RootContent[] {
    this.differs = true
    const blocks = this.#parsers.mdx ? asMdxCompiles(nodes) : nodes
    this.#parsers.finish(blocks, this.#source)
    return withBlockFeatures(blocks, natives)
  }

  #isOurs(node: Nodes): boolean {
    return node.type.startsWith('numbering') || this.#parsers.directives.has(selectorOf(node))
  }

  #isMasked(block: Nodes): boolean {
    if (this.#parsed === this.#source) return false
    const [start, end] = [startOf(block), endOf(block)]
    return this.#parsed.slice(start, end) !== this.#source.slice(start, end)
  }
}

const isFrontMatter = (node: Nodes | undefined): boolean => /^(?:toml|yaml)$/.test(node?.type ?? '')

const takesMore = (node: Nodes | undefined): boolean =>
  node?.type === 'list' || node?.type === 'footnoteDefinition'

/** Sätteri's `attributes` take an id out of a fence's info, where the plugins look for it. */
const losesId = (node: Nodes): boolean => 'meta' in node && node.data?.hProperties?.id !== undefined

/** Whether the plugins' syntax made no difference, so that Sätteri's own nodes can stay. */
function isSame(nodes: RootContent[], parseWithout: () => RootContent[]): boolean {
  const describe = (value: unknown): string =>
    JSON.stringify(value, (key, field) =>
      key === 'estree' || key === 'position' ? undefined : field
    )
  try {
    return describe(nodes) === describe(parseWithout())
  } catch {
    return false
  }
}
