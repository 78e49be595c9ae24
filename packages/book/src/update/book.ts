import path from 'node:path'
import {type CollectedPage, collectPage} from '@remark-numbering/core/internal'
import {BookIndex} from '../count/book-index.js'
import {type Outline, type OutlineNode, pagesOf} from '../outline/outline.js'
import {fileKey, fromRoot} from '../paths.js'
import {type BookFile, type BookFiles, haveSameContent, readFile} from '../read/files.js'
import {type Pipeline, sourceOf} from '../read/pipeline.js'

/** What a book reads its files with. */
export interface Workspace {
  pipeline: Pipeline
  /** Texts that are not saved, by the keys of their files. */
  unsaved: ReadonlyMap<string, string>
  skipsUnread: boolean
}

/** One book's files and index. A file is read when it is first needed, and after it has changed. */
export class Book {
  outline: Outline
  /** The files that the outline lists, by their keys. */
  listed: ReadonlyMap<string, string>
  readonly #workspace: Workspace
  readonly #known = new Map<string, BookFile>()
  /** The keys of the known files that nobody has reported since they were read. */
  readonly #current = new Set<string>()
  #pages: readonly OutlineNode[]
  #files: BookFiles | undefined
  #blank: CollectedPage | undefined
  #index: BookIndex | undefined

  constructor(outline: Outline, workspace: Workspace) {
    this.outline = outline
    this.#pages = pagesOf(outline)
    this.listed = byKey(this.#pages)
    this.#workspace = workspace
  }

  get root(): string {
    return this.outline.root
  }

  /** Takes a newer outline. Any of its files may have changed. */
  restart(outline: Outline): void {
    this.#current.clear()
    this.#files = undefined
    if (JSON.stringify(outline) === JSON.stringify(this.outline)) return
    this.outline = outline
    this.#pages = pagesOf(outline)
    this.listed = byKey(this.#pages)
  }

  /** Forgets that a file is current. Gives whether it is one of this book's. */
  changed(file: string): boolean {
    const keys = [file, ...this.includersOf(file)].map((name) => fileKey(name))
    const current = keys.filter((key) => this.#current.delete(key))
    if (current.length > 0) this.#files = undefined
    return current.length > 0 || this.listed.has(fileKey(file))
  }

  /** The files that have the text of another as a part of their own. */
  includersOf(file: string): string[] {
    return [...this.#known.values()]
      .filter(({dependencies}) => dependencies.some((included) => included.file === file))
      .map(({node}) => node.file)
  }

  /** The pages that have never been read, in their order. */
  unread(): OutlineNode[] {
    return this.#pages.filter(({file}) => !this.#known.has(file))
  }

  /** Whether a file is no longer what was read, although nobody has said so. */
  isBehind(file: string): boolean {
    const last = this.#known.get(file)
    if (!last || !this.#current.has(fileKey(file))) return false
    const now = this.#readAgain(last.node, last.isPartial)
    return now.hash !== last.hash || now.digest !== last.digest
  }

  file(node: OutlineNode, isPartial = false): BookFile {
    const last = this.#known.get(node.file)
    if (last?.isPartial === isPartial && this.#current.has(fileKey(node.file))) return last
    const file = this.#readAgain(node, isPartial)
    this.#files = undefined
    this.#known.set(node.file, file)
    this.#current.add(fileKey(node.file))
    return file
  }

  /** The book's pages, and the partials that they import. */
  files(): BookFiles {
    if (this.#files) return this.#files
    const files = new Map<string, BookFile>()
    for (const node of this.#pages) {
      const isSkipped = this.#workspace.skipsUnread && !this.#known.has(node.file)
      if (!isSkipped && !files.has(node.file)) files.set(node.file, this.file(node))
    }
    // A loop over a map also reaches what is added on the way.
    for (const {content} of files.values()) {
      for (const {file} of content?.inclusions ?? []) {
        const node: OutlineNode = {type: 'page', file, path: fromRoot(this.root, file), pages: []}
        if (!files.has(file)) files.set(file, this.file(node, true))
      }
    }
    for (const file of this.#known.keys()) if (!files.has(file)) this.#known.delete(file)
    this.#files = files
    return files
  }

  /** `partials` are those that count in place. */
  index(partials: ReadonlySet<string>): BookIndex {
    const {outline} = this
    const files = this.files()
    const last = this.#index
    const isSame =
      last?.outline === outline &&
      haveSameContent(last.files, files) &&
      String([...partials]) === String([...last.partials])
    if (isSame) return last
    const emptyPage = {file: path.join(this.root, 'index.md')}
    this.#blank ??= this.#workspace.pipeline.run(sourceOf(outline, emptyPage, ''), collectPage)
    this.#index = new BookIndex(outline, files, this.#blank, partials)
    return this.#index
  }

  #readAgain(node: OutlineNode, isPartial: boolean): BookFile {
    const {pipeline, unsaved} = this.#workspace
    return readFile(pipeline, {
      outline: this.outline,
      node,
      isPartial,
      unsaved,
      last: this.#known.get(node.file)
    })
  }
}

function byKey(pages: readonly OutlineNode[]): Map<string, string> {
  return new Map(pages.map(({file}) => [fileKey(file), file]))
}
