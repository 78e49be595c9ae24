// Relies on Docusaurus's helpers for Markdown, on how it makes a processor, and on `file.data`.
import type {Pluggable, Processor} from 'unified'
import type {Data, VFile} from 'vfile'
import {admonitionKeywords} from './admonitions.js'
import type {Installation} from './installation.js'
import type {ContentOptions, Context, FrontMatter} from './types.js'

interface Utils {
  DEFAULT_PARSE_FRONT_MATTER(input: {fileContent: string}): Promise<{frontMatter: FrontMatter}>
  createExcerpt(text: string): string | undefined
  unwrapMdxCodeBlocks(text: string): string
  escapeMarkdownHeadingIds(text: string): string
  admonitionTitleToDirectiveLabel(text: string, keywords: string[]): string
}

interface Processors {
  createProcessors(input: {options: object}): Promise<{
    mdxProcessor: {process(input: object): Promise<unknown>}
  }>
}

/** Each page is compiled for the server and for the client, and only the latter prints messages. */
export const silent = {compilerName: 'server'}

export function isSilent({data}: VFile): boolean {
  return data.compilerName === silent.compilerName
}

/** The `file.data` of a page that is read ahead. The core knows Docusaurus by it. */
export function fileData(frontMatter: object = {}): Data {
  return {frontMatter, ...silent}
}

/** How this site's own copy of Docusaurus reads Markdown. */
export class Compiler {
  readonly utils: Utils

  constructor(
    readonly context: Context,
    readonly installation: Installation
  ) {
    this.utils = installation.load<Utils>('@docusaurus/utils', [
      'DEFAULT_PARSE_FRONT_MATTER',
      'createExcerpt',
      'unwrapMdxCodeBlocks',
      'escapeMarkdownHeadingIds',
      'admonitionTitleToDirectiveLabel'
    ])
  }

  isMdx(file: string, format = this.context.siteConfig.markdown.format): boolean {
    return format === 'detect' ? !/\.(?:md|markdown)$/.test(file) : format === 'mdx'
  }

  /** A page's front matter as it is typed, if the site has a `parseFrontMatter` that may change it. */
  async typedFrontMatter(fileContent: string): Promise<FrontMatter | undefined> {
    const parse = this.utils.DEFAULT_PARSE_FRONT_MATTER
    if (this.context.siteConfig.markdown.parseFrontMatter === parse) return undefined
    // The site may have a syntax of its own.
    return parse({fileContent}).then(
      ({frontMatter}) => frontMatter,
      () => ({})
    )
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
    const {installation, context} = this
    // Only a remark plugin gets to see the processor. So an empty page is compiled with a plugin
    // that keeps the processor and stops the run.
    let seen: {processor: Processor; data: Data} | undefined
    const stop = new Error('Stopped')
    function keep(this: Processor) {
      return (_tree: unknown, {data}: VFile): Error => {
        seen = {processor: this, data}
        return stop
      }
    }
    // The exported `createMDXLoaderItem` makes no processor when `NODE_ENV` is `test`.
    const {createProcessors} = installation.load<Processors>(
      '@docusaurus/mdx-loader/lib/processor.js',
      ['createProcessors']
    )
    const {mdxProcessor} = await createProcessors({
      options: {
        siteDir: context.siteDir,
        staticDirs: [],
        markdownConfig: context.siteConfig.markdown,
        beforeDefaultRemarkPlugins: [keep, ours, ...(options.beforeDefaultRemarkPlugins ?? [])],
        remarkPlugins: options.remarkPlugins
      }
    })
    const data = fileData()
    await mdxProcessor.process({content: '', ...data}).catch((error: unknown) => {
      if (error !== stop) throw error
    })
    if (!seen) throw installation.changed('the Markdown processor')
    for (const [key, value] of Object.entries(data))
      if (seen.data[key] !== value) throw installation.changed(`\`file.data.${key}\``)
    return seen.processor
  }
}
