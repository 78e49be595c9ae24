import {existsSync} from 'node:fs'
import path from 'node:path'
import {fromRoot} from '@remark-numbering/book/internal'

export interface Routing {
  project: string
  basePath: string
  trailingSlash: boolean
  /** What the names of its Markdown pages end in, such as `mdx` or `page.mdx`. */
  extensions: string[]
}

/** Next ignores `src` where it finds one of these beside its config. */
export function routerFolders(project: string): string[] {
  return ['app', 'pages'].flatMap(
    (name) => [path.join(project, name), path.join(project, 'src', name)].find(existsSync) ?? []
  )
}

/** The longest first, as Next matches them. */
export function markdownExtensions(pageExtensions: readonly string[] = []): string[] {
  const own = pageExtensions.filter((extension) => !/\b[jt]sx?$/.test(extension))
  return own.length > 0 ? own.sort((a, b) => b.length - a.length) : ['md', 'mdx']
}

/** The segments of a file's route, if it is a page with one fixed address. */
function segmentsOf({project, extensions}: Routing, file: string): string[] | undefined {
  const extension = extensions.find((one) => file.endsWith(`.${one}`))
  if (!extension) return undefined
  for (const folder of routerFolders(project)) {
    const segments = fromRoot(folder, file.slice(0, -extension.length - 1)).split('/')
    if (segments[0] === '..' || segments.some((name) => name.startsWith('['))) continue
    if (path.basename(folder) === 'pages')
      return segments.at(-1) === 'index' ? segments.slice(0, -1) : segments
    if (segments.pop() !== 'page' || segments.some((name) => /^_|^\(\.+\)/.test(name))) continue
    return segments
      .filter((name) => !/^\(.*\)$|^@/.test(name))
      .map((name) => name.replace(/^%5F/i, '_'))
  }
  return undefined
}

/** The address at which Next serves a file, if it is a route. */
export function routeOf(routing: Routing, file: string): string | undefined {
  const segments = segmentsOf(routing, file)
  if (!segments) return undefined
  const address = [routing.basePath, ...segments.map(encodeURIComponent)].join('/')
  return routing.trailingSlash ? `${address}/` : address || '/'
}
