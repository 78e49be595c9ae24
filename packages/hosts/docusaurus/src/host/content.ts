// Relies on the content that Docusaurus's plugins hand to `allContentLoaded`.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {isDeepStrictEqual} from 'node:util'
import type {Compiler} from './compiler.js'
import type {AllContent, ContentKind, FrontMatter, Metadata, PluginName, Version} from './types.js'

/** A version of one docs plugin's content. */
export interface DocsVersion extends Version {
  pluginId: string
}

/** A doc, a post or a Markdown page. */
export interface Source {
  file: string
  text: string
  metadata: Metadata
  plugin: PluginName
  /** A doc's version. */
  version: DocsVersion | undefined
  /** Its front matter before the site's `parseFrontMatter`, if there is one. */
  typed: FrontMatter | undefined
}

/** What Docusaurus has loaded for one locale. */
export interface Content {
  /** Those of the default docs plugin come first. */
  versions: DocsVersion[]
  sources: Source[]
}

export function fileOf(siteDir: string, aliased: string): string {
  return path.resolve(siteDir, aliased.replace(/^@site\//, ''))
}

export async function readContent(all: AllContent, compiler: Compiler): Promise<Content> {
  const listIn = <Key extends string, Item>(
    content: Record<Key, Item[]> | undefined,
    key: Key
  ): Item[] => {
    if (content && !Array.isArray(content[key]))
      throw compiler.installation.changed(`\`${key}\` in the loaded content`)
    return content?.[key] ?? []
  }
  const read = async (
    kind: ContentKind,
    id: string,
    metadata: Metadata,
    version?: DocsVersion
  ): Promise<Source> => {
    const file = fileOf(compiler.context.siteDir, metadata.source)
    const text = readIfThere(file)
    return {
      file,
      text,
      metadata,
      plugin: {kind, id},
      version,
      typed: await compiler.typedFrontMatter(text)
    }
  }

  const versions = Object.entries(all['docusaurus-plugin-content-docs'] ?? {})
    .sort(([a], [b]) => Number(b === 'default') - Number(a === 'default'))
    .flatMap(([pluginId, docs]) =>
      listIn(docs, 'loadedVersions').map((one) => ({...one, pluginId}))
    )
  const docs = versions.flatMap((one) =>
    one.docs.map((doc) => read('docs', one.pluginId, doc, one))
  )
  const posts = Object.entries(all['docusaurus-plugin-content-blog'] ?? {}).flatMap(([id, blog]) =>
    listIn(blog, 'blogPosts').map(({metadata}) => read('blog', id, metadata))
  )
  const pages = Object.entries(all['docusaurus-plugin-content-pages'] ?? {}).flatMap(([id, list]) =>
    (list ?? []).filter(({type}) => type === 'mdx').map((page) => read('pages', id, page))
  )
  return {versions, sources: await Promise.all([...docs, ...posts, ...pages])}
}

/** Whether the site's `parseFrontMatter` has added, changed or removed a key. */
export function isRewritten({metadata, typed}: Source, key: string): boolean {
  return typed !== undefined && !isDeepStrictEqual(typed[key], metadata.frontMatter[key])
}

/** Under the dev server, a file may go at any time. */
export function readIfThere(file: string): string {
  try {
    // As the bundler does, the decoder drops a byte-order mark.
    return new TextDecoder().decode(readFileSync(file))
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return ''
    throw error
  }
}
