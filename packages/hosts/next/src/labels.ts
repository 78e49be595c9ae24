// This runs in the site, so it imports nothing.

/** The number of an entry in a sidebar. */
export interface Label {
  /** `2.1 `, or `Part I: `. */
  prefix: string
  /** What to show for those of its titles that start with a typed number. */
  titles: Record<string, string>
  /** Where references to it lead. */
  href?: string | undefined
}

/** By locale, which is empty on a site that has none, and then by the host's key for the entry. */
export type Labels = Record<string, Record<string, Label>>

export function withLabel(title: string, label: Label | undefined): string {
  if (!label) return title
  if (Object.hasOwn(label.titles, title)) return label.titles[title] as string
  return title.startsWith(label.prefix) ? title : label.prefix + title
}
