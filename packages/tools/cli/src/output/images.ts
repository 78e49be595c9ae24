// The images, and other local files, that pages show.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import type {NewFile} from '@remark-numbering/site-kit'
import {identityOf} from '@remark-numbering/site-kit'
import type {Definition, Nodes, Root} from 'mdast'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {addressOf, fileAt} from '../addresses.js'
import type {Arguments} from '../arguments.js'
import type {BookPlan} from '../input/book.js'
import {changeRawHtml} from './attributes.js'

/** Only these are copied, so that a page cannot publish just any file of the machine. */
const media =
  /\.(?:a?png|avif|bmp|gif|ico|jpe?g|jxl|svg|tiff?|webp|pdf|mp[34]|m4[av]|mov|og[agv]|wav|webm|vtt)$/i

/** Stands for `..` in the folder of outputs, for an image outside the book's folder. */
const above = 'up'

export class Images {
  /** All that the pages show, by absolute path. No output may replace them. */
  readonly files = new Set<string>()
  /** The source of each copy, by the copy's path. */
  readonly #copies = new Map<string, string>()
  #hasHinted = false

  constructor(
    readonly args: Arguments,
    readonly book: BookPlan | undefined
  ) {}

  /** A transform that notes a page's images, and points the page at their copies. */
  readonly transform = (tree: Root, file: VFile): undefined => {
    const shown = new Set<string>()
    const definitions: Definition[] = []
    visit(tree, (node) => {
      if (node.type === 'image') node.url = this.#use(node.url, file, node)
      if (node.type === 'imageReference') shown.add(node.identifier)
      if (node.type === 'definition') definitions.push(node)
      if (node.type === 'html')
        node.value = changeRawHtml(node.value, (url, role) =>
          role === 'embed' ? this.#use(url, file, node) : url
        )
    })
    for (const node of definitions)
      if (shown.has(node.identifier)) node.url = this.#use(node.url, file, node)
  }

  copies(): NewFile[] {
    return Array.from(this.#copies, ([copy, source]) => ({
      path: copy,
      content: readFileSync(source)
    }))
  }

  #use(url: string, file: VFile, {position}: Nodes): string {
    const {book, args} = this
    const folder = path.dirname(path.resolve(file.path ?? '-'))
    const image = fileAt(url, folder)
    // A frame may well show another page of the book.
    if (!image || /\.html?$/i.test(image)) return url
    this.files.add(image)
    const outDir = args['out-dir']
    if (!book || !outDir || args.json) return url

    const hint = (reason: string): void =>
      void file.info(reason, {place: position, ruleId: 'missing-image', source: 'remark-numbering'})
    const written = path.resolve(outDir, path.relative(book.root, folder))
    const expected = fileAt(url, written) as string
    const source = identityOf(image)
    if (!args['copy-images']) {
      if (!source || identityOf(expected) || this.#hasHinted || !media.test(image)) return url
      this.#hasHinted = true
      hint(`Cannot find \`${url}\` from the page in \`${outDir}\`; add \`--copy-images\``)
      return url
    }
    if (source && source === identityOf(expected)) return url
    if (!source || !media.test(image)) {
      hint(`Cannot copy \`${url}\`: ${source ? 'it is no image, sound or video' : 'no such file'}`)
      return url
    }
    const steps = path.relative(book.root, image).split(path.sep)
    const copy = path.resolve(outDir, ...steps.map((step) => (step === '..' ? above : step)))
    if ((this.#copies.get(copy) ?? image) !== image)
      throw new Error(`two images would be copied to \`${path.relative('.', copy)}\``)
    if (source !== identityOf(copy)) this.#copies.set(copy, image)
    return copy === expected ? url : addressOf(copy, written, url)
  }
}
