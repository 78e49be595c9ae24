// Relies on the content that Docusaurus's plugins hand to `allContentLoaded`.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import type {Installation} from './installation.js'
import type {AllContent, Metadata, Version} from './types.js'

/** A version of one docs plugin's content. */
export interface DocsVersion extends Version {
  pluginId: string
}

export interface Source {
  file: string
  text: string
  metadata: Metadata
}

/** What Docusaurus has loaded for one locale. */
export interface Content {
  /** Those of the default docs plugin come first. */
  versions: DocsVersion[]
  /** Every doc, post and Markdown page. */
  sources: Source[]
}

export function fileOf(siteDir: string, aliased: string): string {
  return path.resolve(siteDir, aliased.replace(/^@site\//, ''))
}

export function readContent(siteDir: string, all: AllContent, installation: Installation): Content {
  const listIn = <Key extends string, Item>(
    content: Record<Key, Item[]> | undefined,
    key: Key
  ): Item[] => {
    if (content && !Array.isArray(content[key]))
      throw installation.changed(`\`${key}\` in the loaded content`)
    return content?.[key] ?? []
  }
  const versions = Object.entries(all['docusaurus-plugin-content-docs'] ?? {})
    .sort(([a], [b]) => Number(b === 'default') - Number(a === 'default'))
    .flatMap(([pluginId, docs]) =>
      listIn(docs, 'loadedVersions').map((one) => ({...one, pluginId}))
    )
  const posts = Object.values(all['docusaurus-plugin-content-blog'] ?? {}).flatMap((blog) =>
    listIn(blog, 'blogPosts').map(({metadata}) => metadata)
  )
  const pages = Object.values(all['docusaurus-plugin-content-pages'] ?? {}).flatMap(
    (list) => list?.filter(({type}) => type === 'mdx') ?? []
  )
  const sources = [...versions.flatMap(({docs}) => docs), ...posts, ...pages].map((metadata) => {
    const file = fileOf(siteDir, metadata.source)
    return {file, text: readIfThere(file), metadata}
  })
  return {versions, sources}
}

/** Under the dev server, a file may go at any time. */
export function readIfThere(file: string): string {
  try {
    return readFileSync(file, 'utf8')
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return ''
    throw error
  }
}
