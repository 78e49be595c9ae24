// The few parts of Astro's integration API that are used, so that Astro is no dependency.
import type {Pluggable} from 'unified'

export interface Plugins {
  remarkPlugins: Pluggable[]
  rehypePlugins: Pluggable[]
}

export interface MarkdownProcessor {
  name: string
  options: {
    remarkPlugins?: Pluggable[]
    rehypePlugins?: Pluggable[]
    recmaPlugins?: Pluggable[]
    mdastPlugins?: unknown[]
    hastPlugins?: unknown[]
    features?: Record<string, unknown>
  }
}

/** The options of `mdx()`, which it reads only once the config is done. */
export interface MdxOptions extends Partial<Plugins> {
  processor?: MarkdownProcessor
  extendMarkdownConfig?: boolean
}

export interface I18n {
  defaultLocale: string
  locales: Array<string | {path: string; codes: string[]}>
}

export interface Config {
  root: URL
  srcDir: URL
  base: string
  trailingSlash: 'always' | 'never' | 'ignore'
  build: {format: 'directory' | 'file' | 'preserve'}
  i18n?: I18n
  integrations: Array<{name: string}>
  /** Before Astro 6.4 there is no `processor`, and the plugins are listed here. */
  markdown: Partial<Plugins> & {processor?: MarkdownProcessor; gfm?: boolean; smartypants?: unknown}
}

export interface SetupContext {
  command: 'dev' | 'build' | 'preview' | 'sync'
  config: Config
  addWatchFile(file: string): void
  updateConfig(config: object): unknown
  injectScript(stage: 'page' | 'page-ssr', content: string): void
  logger: {info(message: string): void}
}

export interface BuildContext {
  /** Where the pages were written. */
  dir: URL
  logger: SetupContext['logger']
}

export interface Watcher {
  on(event: 'all', listener: (event: string, file: string) => void): unknown
  emit(event: 'change', file: string): unknown
  getWatched(): Record<string, string[]>
}

type Middleware = (
  request: {headers: {accept?: string}},
  response: {setHeader(name: string, value: string): unknown},
  next: () => void
) => void

interface Client {
  send(payload: {type: 'full-reload'}): void
}

export interface ServerContext {
  server: {
    watcher: Watcher
    middlewares: {use(middleware: Middleware): unknown}
    ws: {on(event: string, listener: (data: unknown, client: Client) => void): void}
  }
  logger: {error(message: string): void}
}

/** Its hooks' arguments are left open, so that it fits the types of every Astro version. */
export interface Integration {
  name: string
  hooks: Record<string, (context: unknown) => void | Promise<void>>
}
