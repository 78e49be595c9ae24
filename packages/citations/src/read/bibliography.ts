import {readFileSync} from 'node:fs'
import path from 'node:path'
import {decodeText, isRecord} from '@remark-numbering/core/internal'
import {type BibtexEntry, type Entry, libraries} from '../libraries.js'
import {bibtexEntries, fromBibtex} from './bibtex.js'

export interface Fault {
  reason: string
  isHint?: boolean
}

/** The entries of some files, by their keys. One is converted to CSL only once it is wanted. */
export class Bibliography {
  readonly faults: Fault[] = []
  readonly #bibtex = new Map<string, {entry: BibtexEntry; file: string}>()
  readonly #entries = new Map<string, Entry | undefined>()
  readonly keys = new Set<string>()

  constructor(files: readonly string[]) {
    for (const file of files) {
      const name = path.relative('.', file)
      try {
        const text = decodeText(readFileSync(file)).replace(/^\ufeff/, '')
        if (/\.json$/i.test(file)) this.#readJson(text, name)
        else if (/\.(?:ya?ml|ris|xml|enl)$/i.test(file))
          throw new Error('expected BibTeX, BibLaTeX or CSL-JSON')
        else this.#readBibtex(text, name)
      } catch (error) {
        this.faults.push({reason: `Cannot read the bibliography \`${name}\`: ${firstLine(error)}`})
      }
    }
  }

  get(key: string): Entry | undefined {
    const found = this.#bibtex.get(key)
    if (found && !this.#entries.has(key)) {
      try {
        this.#entries.set(
          key,
          cleaned(
            fromBibtex(
              found.entry,
              this.#bibtex.get(String(found.entry.properties.crossref))?.entry
            )
          )
        )
      } catch (error) {
        this.#entries.set(key, undefined)
        this.#reject(key, found.file, error)
      }
    }
    return this.#entries.get(key)
  }

  /** Of two entries with one key the last holds, as in Pandoc. */
  #add(key: string, file: string): void {
    const reason = `Unexpected second entry \`${key}\` in \`${file}\`, which replaces the first; remove or rename one`
    if (this.keys.has(key)) this.faults.push({reason, isHint: true})
    this.keys.add(key)
    this.#entries.delete(key)
  }

  #reject(key: string, file: string, error: unknown): void {
    const reason = `Cannot read the entry \`${key}\` in \`${file}\`, so it is left out: ${firstLine(error)}`
    this.faults.push({reason})
  }

  #readBibtex(text: string, file: string): void {
    for (const entry of bibtexEntries(text, (key, error) => this.#reject(key, file, error))) {
      this.#add(entry.label, file)
      this.#bibtex.set(entry.label, {entry, file})
    }
  }

  #readJson(text: string, file: string): void {
    const data: unknown = JSON.parse(text)
    // Zotero's library and Pandoc's metadata wrap the list.
    const list = isRecord(data) ? (data.items ?? data.references ?? [data]) : data
    if (!Array.isArray(list)) throw new Error('expected a list of entries')
    for (const [index, entry] of list.entries()) {
      const id = isRecord(entry) && /^(?:string|number)$/.test(typeof entry.id) && String(entry.id)
      if (!id) this.#reject(`#${index + 1}`, file, 'it has no `id`')
      else {
        this.#add(id, file)
        this.#entries.set(id, cleaned({...entry, id}))
      }
    }
  }
}

/** Without the values of a wrong type, on which citeproc-js would throw. */
function cleaned(entry: Entry): Entry {
  const [clean] = libraries().plugins.input.util.clean([entry])
  return {type: 'document', ...clean, id: entry.id}
}

function firstLine(error: unknown): string {
  return (
    String((error as Error).message ?? error)
      .split('\n')[0]
      ?.replace(/ at line \d+ col \d+:?$/, '') ?? ''
  )
}
