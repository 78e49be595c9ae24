import type {SiteBook, SiteOutlineEntry} from '@remark-numbering/book/internal'
import type {SuiteSettings} from '@remark-numbering/site-kit'
import type {ProbePage} from '../compile/loader.js'
import type {Hint} from '../hint.js'
import type {Labels} from '../labels.js'
import type {LoaderEntry, LoaderOptions} from '../setup.js'
import type {SecondStep} from '../sidebar/second-step.js'
import type {Loaders} from './loaders.js'

/** The keys of Next's config that we read or write. */
export interface NextConfig {
  basePath?: string
  trailingSlash?: boolean
  pageExtensions?: string[]
  output?: string
  distDir?: string
  transpilePackages?: string[]
  env?: Record<string, string | undefined>
  turbopack?: Turbopack
  /** `turbo` is Turbopack's key before Next 15.3. */
  experimental?: {turbo?: Turbopack; mdxRs?: unknown}
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
}

interface Turbopack {
  rules?: object
  resolveAlias?: Record<string, unknown>
}

export interface WebpackConfig {
  module: {rules: unknown}
  resolve: {alias: Record<string, unknown>}
  plugins: unknown[]
}

/** A site's books as its files now are. */
export interface Reading {
  books: readonly SiteBook[]
  /** The numbers for the host's titles and sidebar, from the books' numbered outlines. */
  labelsFor?(outlines: readonly SiteOutlineEntry[][]): Labels
  /** More files whose changes matter, outside the integration's `folders`. */
  files?: readonly string[]
  hints?: readonly Hint[]
  probe?: ProbePage
}

/** What differs between `@next/mdx`, Fumadocs and Nextra. */
export interface Integration<Facts> extends Loaders {
  /** The host's own wrapper of the config, as its users know it. */
  wrapper: string
  /** Whether a loader that we replace is the one for pages, if it may be another. */
  compilesPages?(entry: LoaderEntry): boolean
  settings: SuiteSettings
  hasBook: boolean
  project: string
  facts: Facts
  /** What the addresses of its books start with, besides their routes. */
  basePath?: string | undefined
  /** The folders that hold pages and their order. */
  folders: readonly string[]
  /** What the site's own code has to do to number its sidebar. */
  secondStep?: SecondStep
  read(options: LoaderOptions<Facts>): Promise<Reading> | Reading
}
