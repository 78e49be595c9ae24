// Citation.js and citeproc-js are optional peers, as the second is under the CPAL or the AGPL.
// This is the one place that loads them, and that says what we use of them.
import {createRequire} from 'node:module'
import path from 'node:path'

/** An entry in CSL-JSON. */
export interface Entry {
  id: string
  [variable: string]: unknown
}

export interface BibtexEntry {
  label: string
  properties: Record<string, unknown>
}

interface Register {
  get(name: string): string | undefined
  list(): string[]
}

interface Plugins {
  input: {
    data(text: string, type: '@biblatex/text'): BibtexEntry[]
    data(entries: BibtexEntry[], type: '@biblatex/entries+list'): Entry[]
    util: {clean(entries: Entry[]): Entry[]}
  }
  config: {
    get(name: '@bibtex'): {parse: {sentenceCase: string}}
    /** Before 0.8 the styles were called templates. */
    get(name: '@csl'): {styles?: Register; templates?: Register; locales: Register}
  }
}

export interface CiteItem {
  id: string
  prefix?: string
  suffix?: string
  label?: string
  locator?: string
  'suppress-author'?: boolean
  'author-only'?: boolean
}

export interface Cluster {
  citationID: string
  citationItems: CiteItem[]
  properties: {noteIndex: number}
}

export interface Engine {
  opt: {development_extensions: Record<string, boolean>}
  getTerm(term: string, form: string, plural: number): string | undefined
  makeCitationCluster(items: CiteItem[]): string
  /** With no citations, it forgets all. */
  restoreProcessorState(clusters: []): unknown
  rebuildProcessorState(
    clusters: Cluster[],
    format: 'html',
    uncited: string[]
  ): Array<[id: string, note: number, html: string]>
  makeBibliography(): [{entry_ids: string[][]}, string[]] | false
}

export interface System {
  retrieveItem(id: string): Entry | undefined
  retrieveLocale(tag: string): string | undefined
  variableWrapper(
    about: {context: string; itemData: Entry; variableNames: string[]},
    before: string,
    html: string,
    after: string
  ): string
}

export interface Libraries {
  plugins: Plugins
  styles: Register
  locales: Register
  Engine: new (system: System, style: string, locale: string, forcesLocale: boolean) => Engine
}

/** Spelled out, so that the published types need none of Node's. */
interface Require {
  (name: string): unknown
  resolve(name: string): string
}

const names = [
  '@citation-js/core',
  '@citation-js/plugin-bibtex',
  '@citation-js/plugin-csl'
] as const

/** Beside this package, or else in the project that a command from elsewhere runs in. */
function findLibraries(): Require | undefined {
  return [import.meta.url, path.resolve('package.json')].map(createRequire).find((require) => {
    try {
      return names.every((name) => require.resolve(name))
    } catch {
      return false
    }
  })
}

/** Throws if they are not installed. */
export function requireLibraries(): Require {
  const require = findLibraries()
  if (require) return require
  // Its 0.9 needs Node 22.
  const command = `npm install ${names.map((name) => `${name}@0.8`).join(' ')}`
  throw new Error(`Cannot format citations without Citation.js; run \`${command}\``)
}

let loaded: Libraries | undefined

export function libraries(): Libraries {
  if (loaded) return loaded
  const require = requireLibraries()
  const [{plugins}] = names.map((name) => require(name)) as [{plugins: Plugins}]
  const {styles, templates, locales} = plugins.config.get('@csl')
  const {Engine} = createRequire(require.resolve(names[2]))('citeproc') as Pick<Libraries, 'Engine'>
  const carried = styles ?? templates
  if (!carried || !Engine) throw new Error('Unexpected version of Citation.js; install its 0.8')
  loaded = {plugins, styles: carried, locales, Engine}
  return loaded
}
