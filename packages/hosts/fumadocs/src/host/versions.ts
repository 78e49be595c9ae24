import {hasVersion} from '@remark-numbering/site-kit'

/** How a site's version of Fumadocs includes one section of a file. */
export interface SectionRules {
  /** The section goes on past its subheadings. */
  keepsSubheadings: boolean
  /** Its headings come with ids, as if an author had given them. */
  setsIds: boolean
}

export function sectionRulesOf(project: string): SectionRules {
  // Older versions of Fumadocs MDX have a plugin of their own.
  const usesCore = hasVersion(project, 'fumadocs-mdx', '15.4.10')
  return {
    keepsSubheadings: usesCore && hasVersion(project, 'fumadocs-core', '16.20'),
    setsIds: !usesCore
  }
}
