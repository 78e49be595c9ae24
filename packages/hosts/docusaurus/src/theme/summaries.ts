// Docusaurus cuts titles and descriptions from the raw source, so they could show `:ref[…]` or
// `{#id}`. Those that would are made anew from the numbered page.
import type {Transform} from '@remark-numbering/core'
import type {Heading, Nodes, Root} from 'mdast'
import type {MdxTextExpression} from 'mdast-util-mdx'
import type {Processor} from 'unified'
import {VFile} from 'vfile'
import {type Compiler, fileData} from '../host/compiler.js'
import {type Content, isRewritten, type Source} from '../host/content.js'
import type {ContentOptions, Metadata} from '../host/types.js'

export interface Reader {
  processor: Processor
  transform: Transform
  options: ContentOptions
}

/** What to show instead of Docusaurus's own. */
export interface Summary {
  title?: string | undefined
  description?: string | undefined
}

const frontMatter = /^\ufeff?---\r?\n(?:[\s\S]*?\n)?---\r?\n/
const ourSyntax =
  /\{(?:\/\*)?\s*[#.-]|:(?:ref|number|localize)\b|^\s*::[a-z]|\[\]\(#|\[\^\w*:|^#+!|@[A-Za-z]+[:-]\w|\^\[|\\@?(?:eq)?ref|\[![A-Z]+\]/
const ownHeadingId = /^#{2,} [^{:]*\{#[\w-]+\}\s*$/
const settingsBlock = /^:{3,}(?:numbering|localization)\b/m

export class Summaries {
  #known = new Map<string, {text: string; digest: string; summary: Summary}>()

  constructor(readonly compiler: Compiler) {}

  update(
    {sources}: Content,
    readerOf: (file: string) => Reader | undefined,
    digest: string
  ): Map<Metadata, Summary> {
    const result = new Map<Metadata, Summary>()
    for (const source of sources) {
      const {file, text, metadata} = source
      const reader = readerOf(file)
      if (!reader) continue
      const known = this.#known.get(file)
      const isFresh = known?.text === text && known.digest === digest
      const summary = isFresh ? known.summary : this.#summarize(source, reader)
      this.#known.set(file, {text, digest, summary})
      result.set(metadata, summary)
      // Feeds are made from this later.
      if (summary.description !== undefined) metadata.description = summary.description
    }
    return result
  }

  #summarize(source: Source, reader: Reader): Summary {
    const {frontMatter: given, title = ''} = source.metadata
    const startsRaw = this.#startsRaw(source.text)
    const needsTitle = given.title === undefined && (startsRaw || ourSyntax.test(title))
    // A site's `parseFrontMatter` may cut a description from the source too.
    const isCutByHook =
      isRewritten(source, 'description') && /:ref\[|\{#/.test(given.description ?? '')
    const needsDescription = given.description === undefined ? startsRaw : isCutByHook
    const tree = (needsTitle || needsDescription) && this.#render(source, reader)
    if (!tree) return {}
    const heading = tree.children.find((node) => node.type === 'heading')
    const paragraphs = tree.children.filter((node) => node.type === 'paragraph')
    return {
      title: needsTitle && heading?.depth === 1 ? titleOf(heading) : undefined,
      description: needsDescription ? (paragraphs.map(plainText).find(Boolean) ?? '') : undefined
    }
  }

  /** Whether the line that Docusaurus takes for the description has our syntax. */
  #startsRaw(text: string): boolean {
    const {createExcerpt} = this.compiler.utils
    const body = text.replace(frontMatter, '')
    if (!createExcerpt(body)) return false
    let opening = ''
    for (const line of body.split('\n')) {
      opening += `${line}\n`
      if (createExcerpt(opening))
        return settingsBlock.test(opening) || (ourSyntax.test(line) && !ownHeadingId.test(line))
    }
    return false
  }

  #render({file: path, text, metadata}: Source, reader: Reader): Root | undefined {
    const value = this.compiler.preprocess(text, path, reader.options)
    const data = fileData(metadata.frontMatter)
    const file = new VFile({path, value, data})
    let tree: Root | undefined
    try {
      tree = reader.processor.parse(file) as Root
      reader.transform(tree, file)
    } catch {
      // Compiling the page reports it. `strict` throws only once the tree is done.
    }
    return tree
  }
}

function titleOf(heading: Heading): string {
  const isNumbered = heading.data?.hProperties?.dataNumber !== undefined
  const number = isNumbered ? String(heading.data?.hProperties?.dataNumber) : ''
  return plainText(heading)
    .replace(number, '')
    .replace(/\{#[^{}]+\}$/, '')
    .trim()
}

function plainText(node: Nodes): string {
  const textOf = (part: Nodes | MdxTextExpression): string => {
    if ('children' in part) return part.children.map(textOf).join('')
    if (part.type === 'break') return ' '
    // Its value is known only to the page.
    if (part.type === 'mdxTextExpression' && part.data?.estree?.body.length) return '…'
    return 'value' in part && !/^(?:html|mdx)/.test(part.type) ? part.value : ''
  }
  return textOf(node)
    .replace(/[ \t\r\n]+/g, ' ')
    .trim()
}
