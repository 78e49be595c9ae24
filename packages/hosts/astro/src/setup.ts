import {createRequire} from 'node:module'
import {fileURLToPath} from 'node:url'
import {isRecord, rejectOption, unexpected} from '@remark-numbering/core/internal'
import remarkNumbering from '@remark-numbering/preset'
import rehypeNumbering from '@remark-numbering/preset/rehype'
import {
  citationsOf,
  htmlInFolder,
  type NumberedSite,
  readSuiteOptions,
  requireVersion,
  type SuiteOptions,
  type SuiteSettings,
  siteDirectives
} from '@remark-numbering/site-kit'
import type {Pluggable} from 'unified'
import type {BuildContext, Config, SetupContext} from './astro-types.js'
import {reportState} from './content/missed-reloads.js'
import {byHand} from './installation.js'
import {addPlugins, type Choice} from './processor/add-plugins.js'
import {ProcessorCheck} from './processor/check.js'

/** What the Astro integration and the Starlight plugin both do to a site. */
export class Setup {
  readonly #settings: SuiteSettings
  readonly #choice: Choice
  readonly #check: ProcessorCheck

  /** Throws if an option is wrong. */
  constructor({processor, mdx, ...options}: SuiteOptions & Choice) {
    if (processor !== undefined && processor !== 'keep')
      rejectOption(unexpected(processor, 'processor', "`'keep'` or nothing"))
    if (mdx !== undefined && (!isRecord(mdx) || 'hooks' in mdx))
      rejectOption(unexpected(mdx, 'mdx', 'the object of options that `mdx()` is given'))
    this.#choice = {processor, mdx}
    this.#settings = readSuiteOptions(options)
    this.#check = new ProcessorCheck(this.#settings.preset)
  }

  /** Adds the suite, with more remark plugins after it. */
  async addTo(context: SetupContext, more: Pluggable[]): Promise<void> {
    requireVersion(fileURLToPath(context.config.root), 'astro', '5.0', byHand)
    const {pandoc, preview, preset} = this.#settings
    const reader = pandoc && (await import('@remark-numbering/pandoc-syntax')).default
    const citations = citationsOf(this.#settings, fileURLToPath(context.config.root))
    // The dev server starts again when one changes, and its config then has another digest.
    for (const file of citations.files) context.addWatchFile(file)
    const remarkPlugins: Pluggable[] = [
      siteDirectives,
      [remarkNumbering, preset],
      // Astro renders pages anew when its config's JSON changes, in which a function alone is `null`.
      ...(reader ? [[reader] as Pluggable] : []),
      ...citations.plugins.map((plugin) => [...plugin, citations.digest()] as Pluggable),
      ...more,
      this.#check.plugin
    ]
    await addPlugins(context, {remarkPlugins, rehypePlugins: [rehypeNumbering]}, this.#choice)
    context.updateConfig({vite: {plugins: [this.#check.vitePlugin]}})

    const {resolve} = createRequire(import.meta.url)
    const importOf = (file: string): string => `import ${JSON.stringify(file)};`
    context.injectScript('page-ssr', importOf(resolve('@remark-numbering/preset/style.css')))
    if (context.command === 'dev') context.injectScript('page', reportState)
    if (preview) context.injectScript('page', importOf(resolve('@remark-numbering/preview')))
  }

  /** Whether the options let messages of this rule be printed. */
  prints(ruleId: string): boolean {
    const {log, ignore} = this.#settings.preset
    return log !== false && !ignore?.includes(ruleId)
  }

  /** Gives the config as all integrations have left it. */
  finish(context: unknown): Config {
    const {config} = context as {config: Config}
    this.#check.checkConfig(config)
    return config
  }

  /** Says what was numbered, and checks the written pages, unless the site is known to have lost the suite. */
  afterBuild(
    {dir, logger}: BuildContext,
    {base}: Config,
    numbered: NumberedSite | undefined
  ): void {
    if (!numbered || this.#check.hasFailed) return
    if (this.#settings.summary) for (const line of numbered.summary()) logger.info(line)
    numbered.checkBuild(htmlInFolder(fileURLToPath(dir), base))
  }
}
