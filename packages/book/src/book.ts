import path from 'node:path'
import {BookIndex} from './book-index.js'
import type {Chapter} from './chapter.js'
import {fileKey} from './paths.js'
import {type Plan, pagesOf} from './plan.js'
import type {Reader} from './reader.js'
import {isSame, type Readings, readAll, readOne} from './readings.js'

let lastId = 0

/** A book that is kept in step with its files. Nothing is read until it is asked for. */
export class Book {
  readonly id = ++lastId
  plan!: Plan
  /** The listed files, by their keys. */
  files = new Map<string, string>()
  /** How long the last check took, if it found nothing new. */
  checkMs = 0

  #readings: Readings = new Map()
  #isChecked = false
  #blank: Chapter | undefined
  #index: BookIndex | undefined

  get root(): string {
    return this.plan.root
  }

  /** Takes the latest plan. The files are checked when they are next needed. */
  follow(plan: Plan): void {
    this.#isChecked = false
    if (JSON.stringify(plan) === JSON.stringify(this.plan)) return
    this.plan = plan
    this.files = new Map(pagesOf(plan).map(({file}) => [fileKey(file), file]))
    this.#index = undefined
  }

  read(reader: Reader): Readings {
    if (this.#isChecked) return this.#readings
    const started = performance.now()
    const readings = readAll(this.plan, this.#readings, reader)
    const isUnchanged = isSame(readings, this.#readings)
    this.checkMs = isUnchanged ? performance.now() - started : 0
    if (!isUnchanged) this.#index = undefined
    this.#readings = readings
    this.#isChecked = true
    return readings
  }

  hasChanged(file: string, reader: Reader): boolean {
    const known = this.#readings.get(file)
    return !known || readOne(this.plan, known, known, reader).hash !== known.hash
  }

  /** `partials` are those that count in place. */
  index(reader: Reader, partials: ReadonlySet<string>): BookIndex {
    const readings = this.read(reader)
    if (String([...partials]) !== String([...(this.#index?.partials ?? [])]))
      this.#index = undefined
    this.#blank ??= reader.read(this.plan, {file: path.join(this.root, 'index.md')}, '')
    this.#index ??= new BookIndex(this.id, this.plan, readings, this.#blank, partials)
    return this.#index
  }
}
