import {existsSync, readFileSync} from 'node:fs'
import {fileURLToPath} from 'node:url'
import {splitFrontMatter} from '@remark-numbering/front-matter'
import type {Options} from '@remark-numbering/preset'
import {reportHint} from '@remark-numbering/site-kit'
import type {Plugin} from 'unified'
import type {VFile} from 'vfile'
import type {Config, MarkdownProcessor, Plugins} from '../astro-types.js'

/** Notices that the site has lost our plugins after they were added, and says so once. */
export class ProcessorCheck {
  hasFailed = false
  #hasRun = false
  readonly #options: Options

  constructor(options: Options) {
    this.#options = options
  }

  /** Goes with the suite's remark plugins. */
  readonly plugin: Plugin = () => (_tree, file: VFile) => {
    this.#hasRun ||= file.extname === '.mdx'
  }

  /** We cannot see the options of `mdx()`, so this sees each MDX file after it has been compiled. */
  readonly vitePlugin = {
    name: 'remark-numbering:mdx-check',
    transform: {filter: {id: /\.mdx$/}, handler: (_code: string, id: string) => this.#checkMdx(id)}
  }

  /** Call it when the config is done. */
  checkConfig({root, markdown}: Config): void {
    const {remarkPlugins = [], mdastPlugins = []}: MarkdownProcessor['options'] =
      markdown.processor?.options ?? markdown
    // Our Sätteri plugin gives the remark plugins that it runs as its JSON.
    const inSatteri = mdastPlugins.flatMap(
      (plugin) => (plugin as {toJSON?(): Partial<Plugins>} | null)?.toJSON?.().remarkPlugins ?? []
    )
    if ([...remarkPlugins, ...inSatteri].includes(this.plugin)) return
    this.#fail(
      fileURLToPath(root),
      'No page is numbered, as another integration replaces the site’s Markdown processor; list `numbering()` after it'
    )
  }

  #checkMdx(file: string): undefined {
    if (this.#hasRun || this.hasFailed || !file.endsWith('.mdx') || !existsSync(file)) return
    // Sätteri 0.9 runs no plugin on an empty page.
    if (!splitFrontMatter(readFileSync(file, 'utf8')).body.trim()) return
    this.#fail(
      file,
      'No MDX page is numbered, as `mdx()` has a processor or plugins of its own; pass the object that holds its options to `numbering()` too, as `mdx`'
    )
  }

  #fail(file: string, reason: string): void {
    this.hasFailed = true
    reportHint(file, {ruleId: 'build-mismatch', reason}, this.#options)
  }
}
