import path from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Config, Entry, SetupContext} from '@remark-numbering/astro/internal'
import {realPath, type Site, type SiteBook, type SiteEntry} from '@remark-numbering/book/internal'
import {
  type Branch,
  outlineOf,
  resolveAlias,
  type SiteOptions,
  type SiteOutline
} from '@remark-numbering/site-kit'
import type {VFile} from 'vfile'
import {localeOfCopy} from '../copies.js'
import type {StarlightConfig} from '../starlight-types.js'
import {type Locale, localesOf} from './routes.js'
import {branchesOf, pageOf} from './sidebar.js'
import {booksOfTopics, type Topic, withTopicNames} from './topics.js'

/** The books of one locale. Every locale has the same number of them. */
export interface Edition {
  locale: Locale
  outlines: SiteOutline[]
}

interface Setting {
  astro(): Config
  books: readonly SiteOptions[]
  command: SetupContext['command']
  /** Whether a file is an entry of any collection. */
  isEntry(file: string): boolean
}

/** What the book package needs to know of a Starlight site. */
export class StarlightSite implements Site {
  // As a real page has it, so that the index is shared with the page that `capturePipeline` renders.
  readonly data = {astro: {frontmatter: {}}}
  readonly numbersOthers: boolean
  // This object is a plugin's option, and Astro clears its cache when the JSON of those changes.
  // Private fields stay out of that JSON.
  readonly #setting: Setting
  readonly #source: string
  readonly #docs: string
  #books: SiteBook[] = []
  #locales: Locale[] = []
  #withoutLoader: readonly string[] = []
  // These two are by real path, which is how Vite names a file.
  #scopes = new Map<string, string>()
  #drafts = new Set<string>()

  constructor(setting: Setting) {
    this.numbersOthers = setting.books.length === 0
    this.#setting = setting
    this.#source = fileURLToPath(setting.astro().srcDir)
    this.#docs = path.join(this.#source, 'content', 'docs')
  }

  /** Takes the pages as they now are, and gives the books of each locale, if there are any. */
  update(entries: readonly Entry[], starlight: StarlightConfig, topics?: Topic[]): Edition[] {
    const {astro, books, command} = this.#setting
    this.#drafts = new Set(
      entries.flatMap(({file, data}) => (data.draft === true ? realPath(file) : []))
    )
    this.#locales = localesOf(entries, starlight, astro(), this.#docs)
    if (books.length === 0) {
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
      outlines: outlinesOf(locale, starlight, books, topics)
    }))
    const [fault] = editions[0]?.outlines.flatMap(({unmatched}) => unmatched) ?? []
    // Plugins that make the sidebar do nothing for `astro sync` and `astro check`.
    if (fault && command !== 'sync') throw new Error(`remark-numbering: ${fault}`)
    this.#books = editions.flatMap((edition) => this.#booksOf(edition))
    return editions
  }

  #booksOf({locale, outlines}: Edition): SiteBook[] {
    const inside = new Set(outlines.flatMap(filesOf))
    const others = locale.routes.filter(({entry}) => !inside.has(entry.file)).map(pageOf)
    const root = locale.name === 'root' ? this.#docs : path.join(this.#docs, locale.name)
    // The `doclang` option may differ from the root locale's language.
    const lang = locale.name === 'root' ? undefined : locale.lang
    return outlines.map(({name, chapters, appendices, sections}, index) => ({
      scope: locale.name,
      name,
      lang,
      root,
      chapters,
      appendices,
      sections,
      others: index === 0 ? others : []
    }))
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

  resolve(specifier: string): string | undefined {
    return resolveAlias(fileURLToPath(this.#setting.astro().root), specifier, this.#source)
  }

  isPartial(file: string): boolean {
    const route = path.relative(realPath(path.join(this.#source, 'pages')), realPath(file))
    const isRoute = !route.startsWith('..') && !/(?:^|[/\\])_/.test(route)
    return !isRoute && !this.#setting.isEntry(realPath(file)) && !this.#isLegacyEntry(file)
  }

  /** Takes the names of the collections that have no loader. */
  withoutLoader(names: readonly string[]): void {
    this.#withoutLoader = names
  }

  /** Astro 5 loads such a collection from its folder, except for names such as `_a`. */
  #isLegacyEntry(file: string): boolean {
    const content = realPath(path.dirname(this.#docs))
    const parts = path.relative(content, realPath(file)).split(path.sep)
    const isHidden = parts.some((part) => part.startsWith('_'))
    return !isHidden && this.#withoutLoader.includes(parts[0] ?? '')
  }

  isDraft({path: file}: VFile): boolean {
    return this.#setting.command !== 'dev' && file !== undefined && this.#drafts.has(realPath(file))
  }
}

/** A page that two books list belongs to the first. */
function outlinesOf(
  locale: Locale,
  starlight: StarlightConfig,
  books: readonly SiteOptions[],
  topics: Topic[] | undefined
): SiteOutline[] {
  let {routes} = locale
  const sidebar = (): Branch[] => {
    const roots = branchesOf({...locale, routes}, starlight)
    return topics ? withTopicNames(roots, topics) : roots
  }
  return (topics ? booksOfTopics(books, sidebar()) : books).map((book) => {
    const outline = outlineOf(sidebar(), book)
    const taken = new Set(filesOf(outline))
    routes = routes.filter(({entry}) => !taken.has(entry.file))
    return outline
  })
}

function filesOf({chapters, appendices}: SiteOutline): string[] {
  const filesIn = (entry: SiteEntry): string[] => [
    ...('file' in entry ? [entry.file] : []),
    ...(entry.pages ?? []).flatMap(filesIn)
  ]
  return [...chapters, ...appendices].flatMap(filesIn)
}
