import path from 'node:path'
import type {Transform} from '@remark-numbering/core'
import {rejectOption} from '@remark-numbering/core/internal'
import {
  citationsOf,
  htmlInFolder,
  type NumberedSite,
  numberSite,
  recordSite,
  reportHint
} from '@remark-numbering/site-kit'
import type {Processor} from 'unified'
import {writeDependencyFiles} from './dependency-files.js'
import {anchorWithNumber, otherSidebars} from './hints.js'
import {Compiler} from './host/compiler.js'
import {readContent} from './host/content.js'
import {Installation} from './host/installation.js'
import type {AllContent, ContentPlugin, Context} from './host/types.js'
import type {Setup} from './options.js'
import type {VersionBook} from './outline/books.js'
import {DocusaurusSite} from './outline/site.js'
import {attach} from './pages/pipeline.js'
import {collectLabels} from './theme/labels.js'
import {type Reader, Summaries} from './theme/summaries.js'

/** One locale of one site, for as long as Docusaurus runs. */
export class Session {
  readonly compiler: Compiler
  readonly site: DocusaurusSite
  /** Where the loader finds what was counted. */
  readonly folder: string
  readonly #summaries: Summaries
  #readers: Promise<Map<ContentPlugin | undefined, Reader>> | undefined
  #numbered: NumberedSite | undefined

  constructor(
    readonly context: Context,
    readonly setup: Setup
  ) {
    this.compiler = new Compiler(context, new Installation(context))
    this.site = new DocusaurusSite(setup, this.compiler)
    // A build has other digests than the dev server, and each has a cache of its own.
    const mode = process.env.NODE_ENV === 'production' ? 'build' : 'dev'
    const {generatedFilesDir, i18n} = context
    this.folder = path.join(generatedFilesDir, 'numbering', mode, i18n.currentLocale)
    this.#summaries = new Summaries(this.compiler)
  }

  /** Counts the site as Docusaurus has loaded it, before any page compiles. */
  async update(allContent: AllContent): Promise<void> {
    const {site, setup} = this
    const content = await readContent(allContent, this.compiler)
    site.update(content)
    this.#readers ??= this.#openReaders()
    const readers = await this.#readers
    const [first] = readers.values()
    const isSetUp = ({version}: VersionBook): boolean =>
      site.pluginNamed({kind: 'docs', id: version.pluginId}) !== undefined
    if (!first || !site.versionBooks.every(isSetUp)) {
      rejectOption(
        'Cannot find the options of the docs in the config; use the preset `classic`, or name `@docusaurus/plugin-content-docs` in `plugins`'
      )
      return
    }

    const numbered = numberSite(site.index.readWith(first.processor))
    this.#numbered = numbered
    const {currentLocale: locale, defaultLocale} = this.context.i18n
    recordSite(site.index, this.context.siteDir, locale === defaultLocale ? '' : locale)
    const readerOf = (file: string): Reader | undefined => readers.get(site.pluginOf(file))
    const summaries = this.#summaries.update(content, readerOf, numbered.digest)
    const labels = collectLabels(content, site.versionBooks, numbered.outlines, summaries)
    const cited = citationsOf(setup, this.context.siteDir).digest()
    const options = JSON.stringify([setup.preset, setup.pandoc, setup.only, cited])
    writeDependencyFiles(this.folder, labels, numbered, options)
    numbered.reportHints()
    const hint = otherSidebars(setup.books, site.versionBooks)
    if (hint) reportHint(this.context.siteConfigPath, hint, setup.preset)
  }

  /** Says what was numbered, and checks the written pages. */
  afterBuild(outDir: string): void {
    // The books after these hold only the pages outside.
    const lines = this.#numbered?.summary().slice(0, this.site.versionBooks.length) ?? []
    if (this.setup.summary) for (const line of lines) this.compiler.installation.log(line)
    const {baseUrl, siteConfig} = this.context
    // With this router, Docusaurus writes no page's HTML.
    if (siteConfig.future?.experimental_router === 'hash') return
    const htmlOf = htmlInFolder(outDir, baseUrl)
    this.#numbered?.checkBuild(htmlOf)
    const hint = anchorWithNumber(this.site.sources, htmlOf)
    if (hint) reportHint(hint.file, hint, this.setup.preset)
  }

  /** Each content plugin's pages are read with its own syntax: the docs may have math, and the blog none. */
  async #openReaders(): Promise<Map<ContentPlugin | undefined, Reader>> {
    const {site} = this
    const readers = new Map<ContentPlugin | undefined, Reader>()
    for (const plugin of this.setup.contentPlugins) {
      const {options} = plugin
      let transform: Transform | undefined
      const processor = await this.compiler.processor(options, function (this: Processor) {
        const own = attach(this, options, site)
        transform ??= own
      })
      site.processors.set(plugin, processor)
      readers.set(plugin, {processor, options, transform: transform as Transform})
    }
    return readers
  }
}

const sessionsKey = Symbol.for('remark-numbering.docusaurus')

/**
 * When a translation changes, the dev server loads the config and this module anew but keeps the
 * old remark plugins. So the new Docusaurus plugin has to feed the old session.
 */
export function sessionFor(context: Context, setup: Setup): Session {
  const shared = globalThis as {[sessionsKey]?: Map<string, Session>}
  const key = `${context.siteConfigPath} ${context.i18n.currentLocale}`
  const session = shared[sessionsKey]?.get(key) ?? new Session(context, setup)
  // Locales are built in turn, so only the last is needed.
  shared[sessionsKey] = new Map([[key, session]])
  return session
}
