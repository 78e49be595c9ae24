// The parts of Sätteri's API that are used, so that Sätteri is no dependency.
import type {Root} from 'mdast'

export interface Features {
  gfm?: boolean | {footnotes?: boolean | object} | undefined
  math?: boolean | {singleDollarTextMath?: boolean} | undefined
  smartPunctuation?: boolean | object | undefined
  frontmatter?: boolean | undefined
  directive?: boolean | undefined
  attributes?: boolean | undefined
  headingAttributes?: boolean | undefined
  superscript?: boolean | undefined
  subscript?: boolean | undefined
  wikilinks?: boolean | undefined
  definitionList?: boolean | undefined
}

/** What a plugin's factory is told about the file that is about to be compiled. */
export interface Compilation {
  source: string
  /** Missing in early versions of 0.9. */
  sourceFormat?: 'markdown' | 'mdx'
  fileURL: URL | undefined
  /** Missing before 0.11. */
  features?: Features
  data: {astro?: {frontmatter?: object}}
}

export interface Editor {
  replaceNode(node: object, replacement: object): void
  setProperty(node: object, key: 'children', value: unknown): void
  parent(node: object): object | undefined
}

/** Sätteri 0.9 passes no argument, and tells each visitor instead. */
export type PluginFactory = (compilation?: Compilation) => {name: string; [hook: string]: unknown}

/** The module `satteri`. */
export interface Satteri {
  markdownToMdast(source: string, options: {features: Features}): Root
  mdxToMdast(source: string, options: {features: Features}): Root
  markdownToHtml(
    source: string,
    options: {
      features: Features
      mdastPlugins: unknown[]
      hastPlugins?: unknown[]
      fileURL?: URL | undefined
      data?: object
    }
  ): {html: string}
}

export interface MdxRenderer {
  process(source: string, path: string, frontmatter: object, ...rest: unknown[]): Promise<unknown>
}

/** What `satteri()` from `@astrojs/markdown-satteri` gives. */
export interface AstroProcessor {
  options: {mdastPlugins?: unknown[]; hastPlugins?: unknown[]; features?: Features}
  createMdxRenderer?(...settings: unknown[]): Promise<MdxRenderer>
}
