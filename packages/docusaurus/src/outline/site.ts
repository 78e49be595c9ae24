import path from 'node:path'
import type {Site, SiteBook} from '@remark-numbering/book/internal'
import type {VFile} from 'vfile'
import {type Compiler, fileData} from '../host/compiler.js'
import {type Content, fileOf, type Source} from '../host/content.js'
import type {Setup} from '../options.js'
import {articlesOf, latestScope, scopeOf, type VersionBook, versionBooksOf} from './books.js'
import {foldersOf, isInside} from './pages.js'

const defaultPaths = {docs: 'docs', blog: 'blog', pages: 'src/pages'}

/** Tells the book package what Docusaurus knows of one locale of the site. */
export class DocusaurusSite implements Site {
  readonly data = fileData()
  readonly numbersOthers: boolean
  versionBooks: VersionBook[] = []

  #books: SiteBook[] = []
  #pages = new Map<string, Source>()
  /** Docusaurus compiles a file outside these without our plugins. */
  #folders: string[] = []

  constructor(
    readonly setup: Setup,
    readonly compiler: Compiler
  ) {
    this.numbersOthers = !setup.book
  }

  update(content: Content): void {
    const {setup, compiler} = this
    this.versionBooks = setup.book ? versionBooksOf(content, [setup.book], compiler) : []
    this.#books = setup.book
      ? this.versionBooks.map(({book}) => book)
      : articlesOf(content, compiler)
    this.#pages = new Map(content.sources.map((source) => [source.file, source]))
    this.#folders = [
      ...content.versions.flatMap(foldersOf),
      ...setup.contentPlugins.map(({kind, options}) =>
        path.resolve(compiler.context.siteDir, options.path ?? defaultPaths[kind])
      )
    ]
  }

  // The book package keeps its index by this function's identity.
  readonly books = (): readonly SiteBook[] => this.#books

  /** The blog and other pages refer to the version that readers get by default. */
  scopeOf({path: file}: VFile): string | undefined {
    if (this.isPartial(file) || !this.setup.book) return undefined
    const owner = this.versionBooks.find(({version}) =>
      foldersOf(version).some((folder) => isInside(folder, file))
    )
    return owner ? scopeOf(owner.version) : latestScope
  }

  resolve(specifier: string, importer: string): string | false {
    const file = specifier.startsWith('@site/')
      ? fileOf(this.compiler.context.siteDir, specifier)
      : specifier.startsWith('.') && path.resolve(path.dirname(importer), specifier)
    return file && this.#isOurs(file) && file
  }

  isPartial(file: string): boolean {
    return this.#isOurs(file) && !this.#pages.has(file)
  }

  /** The doc, post or page that a file is. */
  sourceOf(file: string): Source | undefined {
    return this.#pages.get(file)
  }

  servedAt(href: string): string {
    const {trailingSlash} = this.compiler.context.siteConfig
    return trailingSlash === undefined ? href : href.replace(/\/?$/, trailingSlash ? '/' : '')
  }

  #isOurs(file: string): boolean {
    return this.#folders.some((folder) => isInside(folder, file))
  }
}
