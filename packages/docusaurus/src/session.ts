import path from 'node:path'
import {readSite, siteDigest, siteDigests} from '@remark-numbering/book/internal'
import type {Transform} from '@remark-numbering/core'
import {rejectOption} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import {writeDependencyFiles} from './dependency-files.js'
import {Compiler} from './host/compiler.js'
import {readContent} from './host/content.js'
import {Installation} from './host/installation.js'
import type {AllContent, Context} from './host/types.js'
import type {Setup} from './options.js'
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
  #reader: Promise<Reader> | undefined

  constructor(
    readonly context: Context,
    readonly setup: Setup
  ) {
    this.compiler = new Compiler(context, new Installation(context))
    this.site = new DocusaurusSite(setup, this.compiler)
    this.folder = path.join(context.generatedFilesDir, 'numbering', context.i18n.currentLocale)
    this.#summaries = new Summaries(this.compiler)
  }

  /** Counts the site as Docusaurus has loaded it, before any page compiles. */
  async update(allContent: AllContent): Promise<void> {
    const {site} = this
    const content = await readContent(allContent, this.compiler)
    site.update(content)
    this.#reader ??= this.#openReader()
    const reader = await this.#reader
    const outlines = readSite(site, reader.processor)
    const digests = {
      byFile: siteDigests(site, reader.processor),
      whole: siteDigest(site, reader.processor)
    }
    const summaries = this.#summaries.update(content, reader, digests.whole)
    const labels = collectLabels(content, site.versionBooks, outlines, summaries)
    writeDependencyFiles(
      this.folder,
      labels,
      digests,
      JSON.stringify([this.setup.preset, this.setup.pandoc])
    )
  }

  /** Pages are read with the syntax of the book's docs plugin, such as math, which the blog may lack. */
  async #openReader(): Promise<Reader> {
    const {contentPlugins} = this.setup
    const id = this.site.versionBooks[0]?.version.pluginId
    const docs = contentPlugins.find(
      ({kind, options}) => kind === 'docs' && (!id || id === (options.id ?? 'default'))
    )
    if (id ? !docs : contentPlugins.length === 0)
      rejectOption(
        'Cannot find the options of the docs in the config; use the preset `classic`, or name `@docusaurus/plugin-content-docs` in `plugins`'
      )
    const options = (docs ?? contentPlugins[0])?.options ?? {}
    const {site} = this
    let transform: Transform | undefined
    const processor = await this.compiler.processor(options, function (this: Processor) {
      const own = attach(this, options, site)
      transform ??= own
    })
    return {processor, options, transform: transform as Transform}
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
