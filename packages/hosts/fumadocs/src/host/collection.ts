// Fumadocs finds a collection by its name, which is looked for in the text of the site's modules.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {globSync} from 'tinyglobby'
import type {Config, Core} from './config.js'

export interface Collection {
  /** Absolute. */
  root: string
  /** Its `files`, for pages and for `meta.json`. */
  pages?: string[] | undefined
  metas?: string[] | undefined
  /** What tells the loader of Fumadocs that a page belongs to it, and has its plugins. */
  query: string
}

export const defaultDir = 'content/docs'
const modules = ['source.config.*', '{,src/}{lib,app}/{*,source/*}.{ts,tsx,js,jsx}']
const declaration = /\bconst\s+(\w+)(?:\s*:[^=;]+)?\s*=\s*define(Docs|Collections)\b/g

/** The collection of pages in a folder, or else that of the first `defineDocs()`. */
export async function findCollection(
  core: Core,
  project: string,
  dir: string | undefined
): Promise<Collection> {
  const root = path.resolve(project, dir ?? defaultDir)
  for (const name of modules.flatMap((pattern) => globSync(pattern, {cwd: project}).sort())) {
    const text = readFileSync(path.join(project, name), 'utf8')
    const isMacro = text.includes('fumadocs-mdx/macro')
    for (const [, id = '', kind] of text.matchAll(declaration)) {
      const macroId = `${name}#${id}`
      const found = isMacro ? await macroOf(core, macroId) : core.getCollection?.(id)
      // Version 16 gives only the part for pages, and no `type`.
      const docs = found?.docs ?? found
      if (!docs?.dir || docs.type === 'meta') continue
      if (dir === undefined ? kind !== 'Docs' : docs.dir !== root) continue
      const query = isMacro ? `?macro_id=${encodeURIComponent(macroId)}` : `?collection=${id}`
      return {root: docs.dir, pages: docs.files, metas: found?.meta?.files, query}
    }
  }
  return {root, query: ''}
}

/** A name that Fumadocs does not know may stand in a comment. */
async function macroOf({macro}: Core, id: string): Promise<Config | undefined> {
  try {
    return (await macro?.resolve(id))?.collection
  } catch (error) {
    if (String(error).includes('cannot find macro collection')) return undefined
    throw error
  }
}
