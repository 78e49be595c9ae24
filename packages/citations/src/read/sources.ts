import {readFileSync, statSync} from 'node:fs'
import path from 'node:path'
import {decodeText} from '@remark-numbering/core/internal'
import {libraries} from '../libraries.js'
import {filesOf, type Settings} from '../options.js'
import {Bibliography} from './bibliography.js'

/** The files of the options, as they were last read. */
export class Sources {
  #bibliography: Bibliography | undefined
  #style: string | undefined
  #isNumeric: boolean | undefined

  constructor(
    readonly settings: Settings,
    readonly stamp: string
  ) {}

  get bibliography(): Bibliography {
    this.#bibliography ??= new Bibliography(this.settings.bibliography)
    return this.#bibliography
  }

  /** The style's XML. */
  get style(): string {
    const {csl} = this.settings
    this.#style ??= path.isAbsolute(csl)
      ? decodeText(readFileSync(csl))
      : libraries().styles.get(csl)
    return this.#style ?? ''
  }

  /** Its citations are numbers. */
  get isNumeric(): boolean {
    this.#isNumeric ??=
      /<citation[\s>].*"citation-number".*<\/citation>|citation-format="numeric"/s.test(this.style)
    return this.#isNumeric
  }

  /** The style puts citations into footnotes. None that the library carries does. */
  get usesNotes(): boolean {
    return path.isAbsolute(this.settings.csl) && /<style\b[^>]*\sclass=["']note/.test(this.style)
  }
}

// A host may make a new processor for each page.
const known = new Map<string, Sources>()

/** Gives the same object until a file changes. */
export function sourcesOf(settings: Settings): Sources {
  const key = JSON.stringify(settings)
  const stamp = filesOf(settings)
    .map((file) => statSync(file, {throwIfNoEntry: false}))
    .map((stats) => `${stats?.size} ${stats?.mtimeMs} ${stats?.ctimeMs}`)
    .join()
  const last = known.get(key)
  if (last?.stamp === stamp) return last
  const sources = new Sources(settings, stamp)
  known.set(key, sources)
  return sources
}
