// The parts of Nextra's page map that we use. This file also runs in the site.

/** What `_meta` says of an entry. */
export interface Meta {
  type?: string
  display?: string
  title?: unknown
}

export interface Entry extends Meta {
  name?: string
  route?: string
  frontMatter?: Meta & {filePath?: string; sidebarTitle?: unknown; unnumbered?: unknown}
  children?: Entry[]
  /** The first entry of a folder may be its `_meta`. */
  data?: Record<string, Meta>
}

/** The keys by which the site finds the numbers that were counted for it. */
export const keys = {
  /** `file` starts from the site's folder. */
  page: (file: string | undefined): string => `page ${file}`,
  /** A separator has no route, so it is known by its name and a neighbour's folder. */
  entry({name, route}: Entry, siblings: readonly Entry[]): string {
    if (route !== undefined) return `${name} at ${route}`
    return `${name} beside ${siblings.find((one) => one.route !== undefined)?.route}`
  }
}
