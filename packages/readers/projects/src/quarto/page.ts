import path from 'node:path'
import {splitFrontMatter} from '@remark-numbering/front-matter'
import {merged, notRead, type Values} from '../config-file.js'
import type {Defaults, Project} from '../project.js'
import {forHtml} from './configs.js'
import {readSettings, unreadIn} from './settings.js'

const headingOrInclude = /^(?:#+\s|=+\s*$|-+\s*$)|\{\{<\s*include\b/m

/**
 * The settings that one page starts from. In Quarto its folder and its front matter change the
 * project's. `name` is its path from the root, and `cut` its front matter if a host has taken that off.
 */
export function defaultsOfPage(
  {defaults, folders}: Project,
  name: string,
  source: string,
  cut: Values | undefined
): Defaults {
  if (defaults.tool?.name !== 'quarto') return defaults
  const {matter, body} = splitFrontMatter(source)
  const own = forHtml({...cut, ...matter})
  const metadata = merged(defaults.tool.metadata, folders?.[path.posix.dirname(name)] ?? {})
  // Quarto gives a page without a title a chapter's number, but does not tell its figures.
  const mayHaveTitle = own.title || !source || headingOrInclude.test(body)
  const untitled = mayHaveTitle ? {} : {crossref: {chapters: false}}
  const included = ['metadata-file', 'metadata-files'].filter((key) => own[key])
  const unread = [
    ...unreadIn(own),
    ...included.map((key) => ({key, reason: notRead(key, 'move it to a `_metadata.yml`')}))
  ]
  return {
    ...readSettings([metadata, own, untitled].reduce(merged)),
    tool: {...defaults.tool, metadata: merged(metadata, own), unread}
  }
}
