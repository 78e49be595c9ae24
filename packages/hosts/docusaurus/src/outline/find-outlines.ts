// Which sidebar, of which docs plugin, an entry of the option `book` means.
import type {SiteEntry, SitePage} from '@remark-numbering/book/internal'
import {didYouMean, rejectOption, unexpected} from '@remark-numbering/core/internal'
import {
  type Branch,
  outlineOf,
  type SiteOptions,
  type SiteOutline
} from '@remark-numbering/site-kit'
import type {DocsVersion} from '../host/content.js'
import type {Doc} from '../host/types.js'
import {readSidebars, type Sidebars} from './sidebars.js'

interface VersionSidebars extends Sidebars {
  version: DocsVersion
}

export interface VersionOutline extends VersionSidebars {
  outline: SiteOutline
  /** The docs that it lists. */
  docs: Doc[]
}

/** An outline for each version of the first docs plugin that has the sidebar. Throws if none has. */
export function findOutlines(
  versions: readonly DocsVersion[],
  options: SiteOptions,
  toPage: (doc: Doc, version: DocsVersion) => SitePage | undefined
): VersionOutline[] {
  const all = versions.map((version) => ({
    version,
    ...readSidebars(version, (doc) => toPage(doc, version))
  }))
  // Docs plugins may have sidebars of one name, so a name may start with the plugin's id.
  const [id, ...rest] = options.sidebar?.split('/') ?? []
  const ofPlugin = all.filter(({version}) => version.pluginId === id)
  const tried = [
    all.map((one) => toOutline(one, options)),
    ofPlugin.map((one) => toOutline(one, {...options, sidebar: rest.join('/') || undefined}))
  ]
  const outlines = tried.map(ofFirstPlugin).find(({length}) => length > 0) ?? []
  if (outlines.length === 0) rejectOption(whyNone(options.sidebar, all))

  // A name need not be in every version: an old one may lack an appendix.
  const [unmatched] = outlines
    .filter(hasPages)
    .map(({outline}) => outline.unmatched)
    .sort((a, b) => a.length - b.length)
  if (unmatched?.[0]) rejectOption(unmatched[0])
  return outlines
}

function toOutline(sidebars: VersionSidebars, options: SiteOptions): VersionOutline {
  const {roots, version} = sidebars
  const top = options.sidebar === undefined ? (roots[0]?.children ?? []) : roots
  const outline = outlineOf(top, options)
  const ids = new Set([...outline.chapters, ...outline.appendices].flatMap(idsOf))
  return {...sidebars, outline, docs: version.docs.filter(({id}) => ids.has(id))}
}

function idsOf(entry: SiteEntry): string[] {
  return [...('file' in entry ? (entry.names ?? []) : []), ...(entry.pages ?? []).flatMap(idsOf)]
}

function hasPages({docs}: VersionOutline): boolean {
  return docs.length > 0
}

function ofFirstPlugin(outlines: VersionOutline[]): VersionOutline[] {
  const id = outlines.find(hasPages)?.version.pluginId
  return outlines.filter(({version}) => version.pluginId === id)
}

function whyNone(name: string | undefined, all: readonly VersionSidebars[]): string {
  const sidebars = new Set(
    all.flatMap(({version: {pluginId}, roots}) =>
      roots.map(({title}) => (pluginId === 'default' ? title : `${pluginId}/${title}`))
    )
  )
  if (sidebars.size === 0) return 'Unexpected `book` on a site whose docs have no sidebar; add one'

  const known = all.flatMap(({version: {pluginId}, roots}) => [
    ...namesOfGroups(roots).flatMap((one) => [one, `${pluginId}/${one}`]),
    pluginId
  ])
  const list = new Intl.ListFormat('en-GB', {type: 'disjunction'}).format(
    Array.from(sidebars, (one) => `\`${one}\``)
  )
  if (name === undefined || known.includes(name))
    return `Unexpected book without pages, as ${name ? `\`${name}\`` : 'the first sidebar'} lists no doc that is not in an earlier book; set \`book.sidebar\` to ${list}`
  return (
    unexpected(name, 'book.sidebar', `a sidebar (${list}) or a category in one`) +
    didYouMean(name, known)
  )
}

function namesOfGroups(branches: readonly Branch[]): string[] {
  return branches.flatMap(({names, children}) =>
    children ? [...names, ...namesOfGroups(children)] : []
  )
}
