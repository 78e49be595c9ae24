import path from 'node:path'
import type {Site, SiteBook} from '@remark-numbering/book/internal'
import type {VFile} from 'vfile'
import {articlesOf, foldersOf, isInside, type Volume, volumesOf} from './books.js'
import type {Compiler} from './compiler.js'
import {type Content, fileOf} from './content.js'
import type {Setup} from './session.js'

const defaultPaths = {docs: 'docs', blog: 'blog', pages: 'src/pages'}

/** Tells the book package what Docusaurus knows of one locale of the site. */
export class DocusaurusSite implements Site {
  // Docusaurus prints only from its other compilation, so reading ahead stays silent.
  readonly data = {frontMatter: {}, compilerName: 'server'}
  readonly numbersOthers: boolean
  volumes: Volume[] = []

  #books: SiteBook[] = []
  /** Addresses by file. */
  #pages = new Map<string, string>()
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
    this.volumes = setup.book ? volumesOf(content, setup.book, compiler) : []
    this.#books = setup.book ? this.volumes.map(({book}) => book) : articlesOf(content, compiler)
    this.#pages = new Map(content.sources.map(({file, metadata}) => [file, metadata.permalink]))
    this.#folders = [
      ...content.editions.flatMap(foldersOf),
      ...setup.contentPlugins.map(({kind, options}) =>
        path.resolve(compiler.context.siteDir, options.path ?? defaultPaths[kind])
      )
    ]
  }

  // No method, as the index belongs to this function.
  readonly books = (): readonly SiteBook[] => this.#books

  /** The blog and other pages refer to the version that readers get by default. */
  scopeOf({path: file}: VFile): string | undefined {
    if (this.isPartial(file)) return undefined
    const owns = ({edition}: Volume): boolean =>
      foldersOf(edition).some((folder) => isInside(folder, file))
    return (this.volumes.find(owns) ?? this.volumes.find(({edition}) => edition.isLast))?.book.scope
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

  hrefOf(file: string): string | undefined {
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
