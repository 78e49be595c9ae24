// An editor must not run a site's config, so the site leaves what it has found as plain data.
import {existsSync, mkdirSync, readFileSync, renameSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {isRecord, type Suite} from '@remark-numbering/core/internal'
import type {Options as PresetOptions} from '@remark-numbering/preset'
import type {Processor} from 'unified'
import type {Data} from 'vfile'
import {fromSite} from '../outline/from-site.js'
import {pagesOf} from '../outline/outline.js'
import type {Site, SiteBook} from '../outline/site.js'
import {fromRoot, realPath} from '../paths.js'
import type {Pipeline} from '../read/pipeline.js'
import {canSkim} from '../read/skim.js'
import {type AnyProcessor, pipelineOfSite} from './plugin.js'

/** From a site's folder. */
export const recordFolder = 'node_modules/.cache/remark-numbering'
const version = 1

/** How a host reads a page, where that can change a number. */
export interface HostFacts {
  math: boolean
  directives?: boolean
  mdIsMdx?: boolean
  /** Its MDX takes `<!-- comments -->`. */
  htmlComments?: boolean
  marksCode?: boolean
  locale?: string | undefined
  data?: Data | undefined
}

export interface SiteRecord {
  folder: string
  books: readonly SiteBook[]
  /** By scope, the others that its references reach. */
  scopes: Record<string, readonly string[]>
  preset: PresetOptions
  pandoc: boolean
  host: HostFacts
  /** The options and plugins that are code. */
  unrecorded: string[]
}

/**
 * Records a site's books and options for the language server. `locale` is given by a host that runs
 * once for each, for all but the main one.
 */
export function recordSite(site: Site, processor: AnyProcessor, folder: string, locale = ''): void {
  const pipeline = pipelineOfSite(site, processor)
  const {suite} = pipeline.current
  const books = site.books()
  const own = suite.plugins.filter(({name}) => !isForeign(suite, name))
  const preset = Object.assign({}, ...own.map(({options}) => options))
  const record = {
    version,
    preset,
    pandoc: suite.plugins.some(({name}) => name === 'pandoc-syntax'),
    host: factsOf(pipeline, site),
    unrecorded: [
      ...functionsIn(preset, []),
      ...suite.plugins.map(({name}) => name).filter((name) => isForeign(suite, name))
    ],
    scopes: Object.fromEntries(books.map(({scope}) => [scope, site.scopesFrom?.(scope) ?? []])),
    // The site may be moved, or built in a container.
    books: withValues(books, (key, value) => {
      if (key === 'href') return site.servedAt?.(value) ?? value
      return isPath(key) ? fromRoot(folder, value) : value
    })
  }
  const name = ['site', encodeURIComponent(locale), 'json'].filter(Boolean).join('.')
  writeIfChanged(path.join(folder, recordFolder, name), JSON.stringify(record))
}

const isPath = (key: string): boolean => key === 'file' || key === 'root'

function withValues<Value>(value: Value, change: (key: string, text: string) => string): Value {
  return JSON.parse(JSON.stringify(value), (key, part) =>
    typeof part === 'string' ? change(key, part) : part
  )
}

/** Whether a plugin has elements or syntax, and is neither of the preset nor the Pandoc reader. */
function isForeign({plugins}: Suite, name: string): boolean {
  return name !== 'pandoc-syntax' && !plugins.every((one) => one.name !== name || canSkim(one))
}

function functionsIn(value: unknown, keys: string[]): string[] {
  if (typeof value === 'function') return [keys.join('.')]
  if (typeof value !== 'object' || !value) return []
  return Object.entries(value).flatMap(([key, part]) => functionsIn(part, [...keys, key]))
}

function factsOf(
  {processor, current: {host, suite, path: file = ''}}: Pipeline,
  site: Site
): HostFacts {
  return {
    math: firstBlockIn(processor, '$$\nx\n$$') === 'math',
    directives: firstBlockIn(processor, ':::any-name\n:::') === 'containerDirective',
    mdIsMdx: host.readsAsMdx(path.resolve('index.md'), {path: file, mdx: suite.mdx}),
    htmlComments: suite.mdx && firstBlockIn(processor, '<!-- x -->\n\nx') !== undefined,
    marksCode: host.marksCode,
    locale: host.locale,
    data: site.data
  }
}

function firstBlockIn(processor: Processor, text: string): string | undefined {
  try {
    return (processor.parse(text) as {children?: Array<{type: string}>}).children?.[0]?.type
  } catch {
    return undefined
  }
}

function writeIfChanged(file: string, text: string): void {
  try {
    if (existsSync(file) && readFileSync(file, 'utf8') === text) return
    mkdirSync(path.dirname(file), {recursive: true})
    // An editor may be reading it.
    const draft = `${file}.${process.pid}`
    writeFileSync(draft, text)
    renameSync(draft, file)
  } catch {
    // A site that cannot write its cache is built all the same.
  }
}

/** Throws if the file is no record of this version. */
export function readRecord(file: string, folder: string): SiteRecord {
  const record = parseJson(readFileSync(file, 'utf8'))
  if (!isRecord(record) || record.version !== version || !Array.isArray(record.books))
    throw new Error(`Cannot read \`${fromRoot(folder, file)}\`; run the site again`)
  const books = withValues(record.books, (key, value) =>
    isPath(key) ? path.resolve(folder, value) : value
  )
  return {...(record as unknown as SiteRecord), folder: realPath(folder), books}
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** A site that answers from its record. */
export function siteOfRecord({folder, books, scopes, host}: SiteRecord): Site {
  return {
    books: () => books,
    scopesFrom: (scope) => scopes[scope] ?? [],
    data: host.data,
    numbersOthers: books.every(({article}) => article),
    resolve(specifier) {
      if (specifier.startsWith('.')) return undefined
      // The aliases of the hosts start from the site's folder, or from its `src`.
      const name = specifier.replace(/^(?:@site|[~@#$])?\/?/, '')
      return [path.join(folder, name), path.join(folder, 'src', name)].find(existsSync)
    }
  }
}

/** The pages of a record. */
export function filesOfRecord(record: SiteRecord): string[] {
  return fromSite(siteOfRecord(record))
    .outlines({isPartial: () => false})
    .flatMap((outline) => pagesOf(outline).map(({file}) => file))
}
