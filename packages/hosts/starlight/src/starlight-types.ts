// The few parts of Starlight's API that are used, so that Starlight is no dependency.
import type {Integration} from '@remark-numbering/astro/internal'

export interface Labelled {
  label: string
  translations: Record<string, string>
}

/** A page's `sidebar` in its front matter. */
export type Placement = {order?: number; hidden?: boolean; label?: string} | null | undefined

export type SidebarItem =
  | (Labelled & {link: string})
  | (Partial<Labelled> & {slug: string})
  | {autogenerate: {directory: string}}
  | (Labelled & {items: SidebarItem[]})
  // Before Starlight 0.39, `autogenerate` is always a group of its own.
  | (Labelled & {autogenerate: {directory: string}})

/** The config with its defaults, after all plugins have changed it. */
export interface StarlightConfig {
  sidebar?: SidebarItem[]
  /** By folder, where `root` is none. */
  locales?: Record<string, {lang?: string} | undefined>
  defaultLocale: {locale?: string; lang?: string}
}

export interface PluginContext {
  addIntegration(integration: Integration): void
  addRouteMiddleware(middleware: {entrypoint: string; order: 'post'}): void
}

/** Its hook's argument is left open, so that it fits the types of every Starlight version. */
export interface StarlightPlugin {
  name: string
  hooks: {'config:setup'(context: unknown): void}
}

export interface Link {
  type: 'link'
  label: string
  href: string
}

export interface Group {
  type: 'group'
  label: string
  entries: Array<Link | Group>
}

export interface Heading {
  slug: string
  text: string
}

export interface ContentsItem extends Heading {
  children: ContentsItem[]
}

/** What Starlight's components draw a page from. */
export interface RouteData {
  id: string
  locale: string | undefined
  entry: {data: {title: string; draft?: boolean; hero?: {title?: string}}}
  /** Starlight 0.32 has none, and makes the tags from the entry's title. */
  head?: Array<{tag: string; attrs?: Record<string, unknown>; content?: string}>
  sidebar: Array<Link | Group>
  pagination: {prev?: Link; next?: Link}
  headings: Heading[]
  toc?: {items: ContentsItem[]}
  Content?: unknown
}
