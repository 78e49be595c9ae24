// Markdown that needs none of our plugins: the author's file, with only our syntax replaced.

import type {Root} from 'mdast'
import type {Options} from 'mdast-util-to-markdown'
import {toString as toText} from 'mdast-util-to-string'
import type {} from 'remark-parse'
import type {Data, Processor} from 'unified'
import type {VFile} from 'vfile'
import type {PageFacts} from '../convert/page-facts.js'
import {toPlainNodes} from './blocks.js'
import {Source} from './source.js'
import {Writer} from './write.js'

/** GFM makes links of some addresses after parsing, and loses the places of the text around them. */
export function keepPlaces(this: Processor): undefined {
  for (const extension of this.data('fromMarkdownExtensions')?.flat() ?? [])
    if (extension.enter?.literalAutolink) extension.transforms = []
}

/** Takes a tree that is just parsed, and gives what writes it once the plugins have run. */
export function prepareMarkdown(
  tree: Root,
  file: VFile,
  data: Data & {toMarkdownExtensions?: Options[]}
): (facts: PageFacts) => string {
  const source = new Source(String(file), tree)
  return ({title, isLinkedTo}) => {
    hintAtFootnotes(file)
    // The host shows a title from the front matter, so a heading for it is needed only for a number.
    tree.children = tree.children.filter(
      (node) => node.type !== 'heading' || node.position || toText(node) !== title
    )
    // A link such as `[a](#b)` gives the headings ids, which a page without our syntax leaves to its host.
    if (!isLinkedTo && source.isKept(tree)) return source.text
    toPlainNodes(tree)
    return new Writer(source, data.toMarkdownExtensions).write(tree, '')
  }
}

function hintAtFootnotes(file: VFile): void {
  const notes = file.data.numbering?.targets.filter(({kind}) => kind === 'footnotes') ?? []
  const other = notes.find(({number}, at) => number !== null && number !== String(at + 1))
  if (!other) return
  file.info(
    `Cannot show the footnote mark \`${other.number}\` in Markdown, where the host counts footnotes from 1`,
    {ruleId: 'ignored-attribute', source: 'remark-numbering'}
  )
}
