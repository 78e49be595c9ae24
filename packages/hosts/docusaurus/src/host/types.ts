// The little of Docusaurus that is used, so that its types are no dependency.
import type {Pluggable} from 'unified'
import type {BundlerConfig} from './bundler-cache.js'

export interface Config {
  presets?: readonly unknown[] | undefined
  plugins?: readonly unknown[] | undefined
}

export type ContentKind = 'docs' | 'blog' | 'pages'

/** One instance of a content plugin. */
export interface PluginName {
  kind: ContentKind
  id: string
}

/** An instance that the config names, with the options that the site gave it. */
export interface ContentPlugin extends PluginName {
  options: ContentOptions
}

/** The options that the docs, blog and pages plugins share. */
export interface ContentOptions {
  id?: string
  path?: string
  admonitions?: boolean | {keywords?: string[]; extendDefaults?: boolean}
  beforeDefaultRemarkPlugins?: Pluggable[]
  remarkPlugins?: Pluggable[]
  beforeDefaultRehypePlugins?: Pluggable[]
}

export interface Context {
  siteDir: string
  siteConfigPath: string
  /** With the locale. */
  baseUrl: string
  generatedFilesDir: string
  i18n: {
    currentLocale: string
    defaultLocale: string
    localeConfigs: Record<string, {htmlLang?: string}>
  }
  siteConfig: {
    markdown: MarkdownConfig
    trailingSlash?: boolean
    future?: {experimental_router?: string}
  }
}

export interface MarkdownConfig {
  format: 'md' | 'mdx' | 'detect'
  preprocessor?(input: {filePath: string; fileContent: string}): string
  parseFrontMatter?: unknown
  anchors?: {maintainCase: boolean}
  mdx1Compat: {admonitions: boolean; headingIds: boolean}
}

/** A doc, a post or a page. */
export interface Metadata {
  /** Starts with `@site/`. */
  source: string
  permalink: string
  title?: string
  description?: string
  /** As the site's `parseFrontMatter` has left it. */
  frontMatter: FrontMatter
}

export interface FrontMatter extends Record<string, unknown> {
  title?: string
  description?: string
  sidebar_label?: string
  mdx?: {format?: MarkdownConfig['format']}
}

export interface Doc extends Metadata {
  id: string
  unlisted: boolean
}

export type SidebarItem =
  {type: 'doc'; id: string; label?: string} | {type: 'ref' | 'link' | 'html'} | Category

export interface Category {
  type: 'category'
  label: string
  key?: string
  link?: {type: 'doc'; id: string} | {type: 'generated-index'; permalink: string}
  items: SidebarItem[]
}

export interface Version {
  versionName: string
  isLast: boolean
  contentPath: string
  contentPathLocalized?: string | undefined
  /** Without the drafts, except in the dev server. */
  docs: Doc[]
  sidebars: Record<string, SidebarItem[]>
}

/** By plugin, then by the id of its instance. */
export interface AllContent {
  'docusaurus-plugin-content-docs'?: Record<string, {loadedVersions: Version[]} | undefined>
  'docusaurus-plugin-content-blog'?: Record<
    string,
    {blogPosts: Array<{metadata: Metadata}>} | undefined
  >
  'docusaurus-plugin-content-pages'?: Record<
    string,
    Array<Metadata & {type: 'jsx' | 'mdx'}> | null | undefined
  >
}

export interface Plugin {
  name: string
  getPathsToWatch?(): string[]
  getClientModules(): string[]
  allContentLoaded(input: {allContent: AllContent}): Promise<void>
  configureWebpack(config?: BundlerConfig): object
  postBuild(input: {outDir: string}): void
}
