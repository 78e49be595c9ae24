import {readFileSync} from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {realPath} from '@remark-numbering/book/internal'
import type {Transform} from '@remark-numbering/core'
import {registerService} from '@remark-numbering/core/internal'
import type {Plugin, Processor} from 'unified'
import type {Config, I18n} from './astro-types.js'
import type {EntryIds} from './content/entries.js'

export interface SiteFacts {
  root: string
  sourceFolder: string
  i18n: I18n | undefined
  hasExpressiveCode: boolean
  isStarlight: boolean
}

/** Other integrations add to the config, so the facts are sure only once it is done. */
export function factsOf({root, srcDir, i18n, integrations}: Config): SiteFacts {
  const uses = (wanted: string): boolean => integrations.some(({name}) => name === wanted)
  return {
    root: fileURLToPath(root),
    sourceFolder: fileURLToPath(srcDir),
    i18n,
    hasExpressiveCode: uses('astro-expressive-code'),
    isStarlight: uses('@astrojs/starlight')
  }
}

/** A plugin that tells the core what only the integration can know about a page. */
export function describePages(facts: () => SiteFacts, ids?: EntryIds): Plugin {
  return function remarkNumberingAstro(this: Processor): Transform | undefined {
    return registerService(this, {
      name: 'astro',
      hostName: 'astro',
      host(host, file) {
        let cut: number | undefined
        const cutLines = (): number => {
          cut ??= linesBefore(file.path, String(file))
          return cut
        }
        const site = facts()
        const marksCode = site.hasExpressiveCode
        const leavesOut = ({draft}: Record<string, unknown>): boolean =>
          site.isStarlight && draft === true
        const isPartial = (name: string, other = name): boolean =>
          isHiddenRoute(site, other) || (host.isPartial(name, other) && !ids?.has(realPath(other)))
        const locales = localesOf(site, file.path ?? '')
        return {...host, cutLines, marksCode, leavesOut, isPartial, ...locales}
      }
    })
  } as Plugin
}

/** Astro serves nothing in `src/pages` whose name or folder starts with `_`. */
function isHiddenRoute({sourceFolder}: SiteFacts, file: string): boolean {
  const parts = path.relative(realPath(sourceFolder), realPath(file)).split(path.sep)
  return parts[0] === 'pages' && parts.some((part) => part.startsWith('_'))
}

function localesOf(site: SiteFacts, file: string): {locale?: string; pageLocale?: string} {
  const {i18n} = site
  if (!i18n) return {}
  const locales = i18n.locales.map((locale) =>
    typeof locale === 'string' ? {path: locale, codes: [locale]} : locale
  )
  const [own] = localeFolders(site, file).flatMap((folder) =>
    locales.filter((locale) => locale.path.toLowerCase() === folder)
  )
  const fallback = locales.find((locale) => locale.path === i18n.defaultLocale)
  return {locale: fallback?.codes[0] ?? i18n.defaultLocale, pageLocale: own?.codes[0]}
}

/**
 * The folders of a file that may name its locale: the first under `src/pages`, or under its
 * collection. In `src/content` and `src/data` the collection itself may be the locale.
 */
function localeFolders({root, sourceFolder}: SiteFacts, file: string): string[] {
  const from = file.startsWith(sourceFolder) ? sourceFolder : root
  const folders = path.dirname(path.relative(from, file)).toLowerCase().split(path.sep)
  const [top = '', ...below] = folders.filter((folder) => folder !== '..')
  return [top, ...below.slice(0, top === 'content' || top === 'data' ? 2 : 1)]
}

/** Astro cuts the front matter off a collection's `.md`, so messages would name too early a line. */
function linesBefore(file: string, source: string): number {
  try {
    const linesIn = (text: string): number => text.trimEnd().split('\n').length
    return Math.max(0, linesIn(readFileSync(file, 'utf8')) - linesIn(source))
  } catch {
    return 0
  }
}
