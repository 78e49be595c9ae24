// The collections are declared in modules that only the bundler can run, so their text is searched.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {globSync} from 'tinyglobby'

export interface Collection {
  dir: string
  /** What tells the loader of Fumadocs that a page belongs to it, and has its plugins. */
  query: string
}

const defaultDir = 'content/docs'
const declaration = /\bconst (\w+) = defineDocs\((?:\s*\{\s*dir:\s*['"`]([^'"`]+))?/g

/** The collection in a folder, or else the first one. */
export function findCollection(project: string, dir: string | undefined): Collection {
  const names = ['source.config.*', '{,src/}{lib,app}/{*,source/*}.{ts,tsx,js,jsx}']
  const all = names
    .flatMap((pattern) => globSync(pattern, {cwd: project}).sort())
    .flatMap((name) => {
      const text = readFileSync(path.join(project, name), 'utf8')
      return Array.from(text.matchAll(declaration), ([, id = '', own = defaultDir]) => ({
        dir: own,
        query: text.includes('fumadocs-mdx/macro')
          ? `?macro_id=${encodeURIComponent(`${name}#${id}`)}`
          : `?collection=${id}`
      }))
    })
  const found = all.find((one) => dir === undefined || path.relative(one.dir, dir) === '')
  return found ?? {dir: dir ?? defaultDir, query: ''}
}
