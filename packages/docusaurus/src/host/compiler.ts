import {createRequire} from 'node:module'
import type {Pluggable, Processor} from 'unified'
import {admonitionKeywords} from './admonitions.js'
import type {ContentOptions, Context} from './types.js'

interface Utils {
  createExcerpt(text: string): string | undefined
  unwrapMdxCodeBlocks(text: string): string
  escapeMarkdownHeadingIds(text: string): string
  admonitionTitleToDirectiveLabel(text: string, keywords: string[]): string
}

interface MdxLoader {
  createMDXLoaderItem(options: object): Promise<{
    options: {processors?: {mdxProcessor: {process(input: object): Promise<unknown>}}}
  }>
}

/** How this site's own copy of Docusaurus reads Markdown. */
export class Compiler {
  readonly #require: NodeJS.Require
  readonly utils: Utils

  constructor(readonly context: Context) {
    const core = createRequire(context.siteConfigPath).resolve('@docusaurus/core/package.json')
    this.#require = createRequire(core)
    this.utils = this.#require('@docusaurus/utils')
  }

  isMdx(file: string, format = this.context.siteConfig.markdown.format): boolean {
    return format === 'detect' ? !/\.(?:md|markdown)$/.test(file) : format === 'mdx'
  }

  /** What it does to a file's text before parsing it. */
  preprocess(source: string, filePath: string, options: ContentOptions): string {
    const {utils} = this
    const {preprocessor, mdx1Compat} = this.context.siteConfig.markdown
    const keywords = mdx1Compat.admonitions ? admonitionKeywords(options) : []
    let text = utils.unwrapMdxCodeBlocks(preprocessor?.({filePath, fileContent: source}) ?? source)
    if (mdx1Compat.headingIds) text = utils.escapeMarkdownHeadingIds(text)
    return keywords.length > 0 ? utils.admonitionTitleToDirectiveLabel(text, keywords) : text
  }

  /** A processor with the same syntax as a content plugin's, and `ours` as its first plugin. */
  async processor(options: ContentOptions, ours: Pluggable): Promise<Processor> {
    const {siteDir, siteConfig} = this.context
    // Only a remark plugin gets to see the processor. So an empty page is compiled with a plugin
    // that keeps the processor and stops the run.
    let taken: Processor | undefined
    const stop = new Error('Stopped')
    function take(this: Processor): () => Error {
      taken ??= this
      return () => stop
    }
    const loader: MdxLoader = this.#require('@docusaurus/mdx-loader')
    const item = await loader.createMDXLoaderItem({
      siteDir,
      staticDirs: [],
      markdownConfig: siteConfig.markdown,
      beforeDefaultRemarkPlugins: [take, ours, ...(options.beforeDefaultRemarkPlugins ?? [])],
      remarkPlugins: options.remarkPlugins
    })
    await item.options.processors?.mdxProcessor.process({content: ''}).catch((error: unknown) => {
      if (error !== stop) throw error
    })
    if (taken) return taken
    throw new Error('remark-numbering: Cannot reach Docusaurus’s processor; is `NODE_ENV` `test`?')
  }
}
