import path from 'node:path'
import {type Books, openBooks, type Site, type SiteBook} from '@remark-numbering/book/internal'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {type Compiler, fileData} from '../host/compiler.js'
import {type Content, fileOf, type Source} from '../host/content.js'
import type {ContentPlugin, PluginName} from '../host/types.js'
import {allowsHeadings, type Setup} from '../options.js'
import {articlesOf, booksOutside, type VersionBook, versionBooksOf} from './books.js'
import {foldersOf, isInside} from './pages.js'
import {reachedScopes, scopeOf, teaserScope} from './scopes.js'

const defaultPaths = {docs: 'docs', blog: 'blog', pages: 'src/pages'}

/** Tells the book package what Docusaurus knows of one locale of the site. */
export class DocusaurusSite implements Site {
  readonly data = fileData()
  readonly index: Books
  /** For each content plugin, a processor with its syntax. */
  readonly processors = new Map<ContentPlugin, Processor>()
  versionBooks: VersionBook[] = []

  #books: SiteBook[] = []
  #pages = new Map<string, Source>()
  #plugins = new Map<string, ContentPlugin | undefined>()
  #reached = new Map<string, string[]>()
  /** Docusaurus compiles a file outside these without our plugins. */
  #folders: string[] = []
  readonly #teasers = new WeakSet<VFile>()

  constructor(
    readonly setup: Setup,
    readonly compiler: Compiler
  ) {
    this.index = openBooks(this)
  }

  update(content: Content): void {
    const {setup, compiler} = this
    // A plugin that the config does not name has not got our plugins.
    const sources = content.sources.filter(({plugin}) => this.pluginNamed(plugin))
    this.#pages = new Map(sources.map((source) => [source.file, source]))
    this.#plugins = new Map(
      sources.map((one) => [setup.books ? scopeOf(one) : one.file, this.pluginNamed(one.plugin)])
    )
    this.#folders = [
      ...content.versions.flatMap(foldersOf),
      ...setup.contentPlugins.map(({kind, options}) =>
        path.resolve(compiler.context.siteDir, options.path ?? defaultPaths[kind])
      )
    ]
    if (!setup.books) {
      this.#books = articlesOf(sources, this.numbersOthers, compiler)
      return
    }
    const versions = content.versions.filter(({pluginId: id}) =>
      allowsHeadings(setup, {kind: 'docs', id})
    )
    this.versionBooks = versionBooksOf(versions, setup.books, compiler)
    const books = this.versionBooks.map(({book}) => book)
    this.#books = [...books, ...booksOutside(sources, books, compiler)]
    this.#reached = reachedScopes(sources)
  }

  // The book package keeps its index by this function's identity.
  readonly books = (): readonly SiteBook[] => this.#books

  readonly numbersOthers = (file: string): boolean => {
    const plugin = this.pluginOf(file)
    return !this.setup.books && (!plugin || allowsHeadings(this.setup, plugin))
  }

  scopeOf(file: VFile): string | undefined {
    if (this.#teasers.has(file)) return teaserScope
    const source = this.sourceOf(file.path)
    return source && this.setup.books ? scopeOf(source) : undefined
  }

  scopesFrom(scope: string): readonly string[] {
    return this.#reached.get(scope) ?? []
  }

  processorOf(scope: string): Processor | undefined {
    const plugin = this.#plugins.get(scope)
    return plugin && this.processors.get(plugin)
  }

  /** Says that only the start of a post is being compiled. */
  markAsTeaser(file: VFile): void {
    this.#teasers.add(file)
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

  get sources(): Iterable<Source> {
    return this.#pages.values()
  }

  /** The doc, post or page that a file is. */
  sourceOf(file: string): Source | undefined {
    return this.#pages.get(file)
  }

  pluginOf(file: string): ContentPlugin | undefined {
    const source = this.sourceOf(file)
    return source && this.pluginNamed(source.plugin)
  }

  pluginNamed({kind, id}: PluginName): ContentPlugin | undefined {
    return this.setup.contentPlugins.find((plugin) => plugin.kind === kind && plugin.id === id)
  }

  servedAt(href: string): string {
    const {trailingSlash} = this.compiler.context.siteConfig
    return trailingSlash === undefined ? href : href.replace(/\/?$/, trailingSlash ? '/' : '')
  }

  #isOurs(file: string): boolean {
    return this.#folders.some((folder) => isInside(folder, file))
  }
}
