import {hasVersion} from '@remark-numbering/site-kit'

/**
 * Whether the include of a section goes on past its subheadings. It does in the core's plugin since
 * 16.20, and older versions of Fumadocs MDX have a plugin of their own.
 */
export function keepsSubheadings(project: string): boolean {
  return (
    hasVersion(project, 'fumadocs-core', '16.20') && hasVersion(project, 'fumadocs-mdx', '15.4.10')
  )
}
