import {existsSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Config, Entry} from '@remark-numbering/astro/internal'
import {
  outlineOf,
  realPath,
  type Site,
  type SiteBook,
  type SiteEntry,
  type SiteOptions,
  type SiteOutline
} from '@remark-numbering/book/internal'
import type {VFile} from 'vfile'
import {localeOfCopy} from './copies.js'
import {type Locale, localesOf} from './routes.js'
import {branchesOf, pageOf} from './sidebar.js'
import type {StarlightConfig} from './starlight-types.js'

/** The book of one locale. */
export interface Edition {
  locale: Locale
  outline: SiteOutline
}

interface Setting {
  astro(): Config
  options: SiteOptions | undefined
  leavesDraftsOut: boolean
  /** Whether a file is an entry of any collection. */
  isEntry(file: string): boolean
}

/** What the book package needs to know of a Starlight site. */
export class StarlightSite implements Site {
  readonly data = {astro: {}}
  readonly numbersOthers: boolean
  // This object is a plugin's option, and Astro clears its cache when the JSON of those changes.
  // Private fields stay out of that JSON.
  readonly #setting: Setting
  readonly #source: string
  readonly #docs: string
  #books: SiteBook[] = []
  #locales: Locale[] = []
  // These two are by real path, which is how Vite names a file.
  #scopes = new Map<string, string>()
  #drafts = new Set<string>()

  constructor(setting: Setting) {
    this.numbersOthers = !setting.options
    this.#setting = setting
    this.#source = fileURLToPath(setting.astro().srcDir)
    this.#docs = path.join(this.#source, 'content', 'docs')
  }

  /** Takes the pages as they now are, and gives the book of each locale, if there is a book. */
  update(entries: readonly Entry[], starlight: StarlightConfig): Edition[] {
    const {astro, options} = this.#setting
    this.#drafts = new Set(
      entries.flatMap(({file, data}) => (data.draft === true ? realPath(file) : []))
    )
    this.#locales = localesOf(entries, starlight, astro(), this.#docs)
    if (!options) {
      this.#books = this.#articles(this.#locales)
      return []
    }

    this.#scopes = new Map(
      this.#locales.flatMap(({name, routes, drafts}) =>
        [...routes, ...drafts].flatMap(
          ({entry, isFallback}): Array<[string, string]> =>
            isFallback ? [] : [[realPath(entry.file), name]]
        )
      )
    )
    const editions = this.#locales.map((locale) => ({
      locale,
      outline: outlineOf(branchesOf(locale, starlight), options)
    }))
    const [fault] = editions[0]?.outline.unmatched ?? []
    if (fault) throw new Error(`remark-numbering: ${fault}`)
    this.#books = editions.map((edition) => this.#bookOf(edition))
    return editions
  }

  #bookOf({locale, outline: {chapters, appendices}}: Edition): SiteBook {
    const filesIn = (entry: SiteEntry): string[] => [
      ...('file' in entry ? [entry.file] : []),
      ...(entry.pages ?? []).flatMap(filesIn)
    ]
    const inside = new Set([...chapters, ...appendices].flatMap(filesIn))
    const others = locale.routes.filter(({entry}) => !inside.has(entry.file)).map(pageOf)
    const root = locale.name === 'root' ? this.#docs : path.join(this.#docs, locale.name)
    // The `doclang` option may differ from the root locale's language.
    const lang = locale.name === 'root' ? undefined : locale.lang
    return {scope: locale.name, lang, root, chapters, appendices, others}
  }

  /** A page that imports Markdown is a book of one page, so that its partials are counted. */
  #articles(locales: readonly Locale[]): SiteBook[] {
    return locales
      .flatMap(({routes}) => routes)
      .filter(({entry, isFallback}) => !isFallback && /\.mdx?['"]/.test(entry.body))
      .filter(({entry}) => entry.file.endsWith('.mdx'))
      .map((route) => ({
        scope: route.entry.file,
        root: this.#docs,
        article: true,
        chapters: [pageOf(route)]
      }))
  }

  /** An arrow function, because the book package keeps its index under this function's identity. */
  readonly books = (): readonly SiteBook[] => this.#books

  scopeOf(file: VFile): string | undefined {
    if (!file.path || this.numbersOthers) return undefined
    const known = localeOfCopy(file) ?? this.#scopes.get(realPath(file.path))
    if (known || this.isPartial(file.path)) return known
    // A page of another collection, such as a blog.
    const folders = path.relative(this.#source, path.dirname(file.path)).split(path.sep)
    return (this.#locales.find(({name}) => folders.includes(name)) ?? this.#locales[0])?.name
  }

  /** Only Vite knows the aliases, but sites spell them `~/parts/a.mdx` or `@parts/a.mdx`. */
  resolve(specifier: string): string | undefined {
    if (specifier.startsWith('.')) return undefined
    const name = specifier.replace(/^[~@#$]?\/?(?:src\/)?/, '')
    return [path.join(this.#source, name)].find((file) => existsSync(file))
  }

  isPartial(file: string): boolean {
    const route = path.relative(realPath(path.join(this.#source, 'pages')), realPath(file))
    const isRoute = !route.startsWith('..') && !/(?:^|[/\\])_/.test(route)
    return !isRoute && !this.#setting.isEntry(realPath(file))
  }

  isDraft({path: file}: VFile): boolean {
    return this.#setting.leavesDraftsOut && file !== undefined && this.#drafts.has(realPath(file))
  }
}
