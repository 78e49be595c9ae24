import path from 'node:path'
import {
  applyTallies,
  assignIds,
  count,
  type Library,
  type Names,
  type Survey,
  type TargetRecord
} from '@remark-numbering/core/internal'
import type {Nodes} from 'mdast'
import type {Processor} from 'unified'
import type {BookIndex, Reader} from './book-index.js'
import {indexFor} from './cache.js'
import {allRecords, type Chapter, outlineKey, toChapter} from './chapter.js'
import {fromRoot} from './files.js'
import {pageHref} from './links.js'
import {type BookSettings, realPath} from './options.js'
import {readChapter} from './reader.js'

/** One page's view of its book. Nothing is read until the page is counted. */
export class BookLibrary implements Library {
  #index!: BookIndex
  /** The page's path from the root. */
  #path = ''
  /** The page as it is in hand, if it belongs to the book. */
  #own: Chapter | undefined

  constructor(
    readonly processor: Processor,
    readonly settings: BookSettings,
    readonly survey: Survey
  ) {}

  count(): Names | undefined {
    const {survey, settings} = this
    const {page, host} = survey
    const {file} = page
    const reader: Reader = {
      read: (name, source) => readChapter(this.processor, survey, settings.root, name, source),
      skips: (name) => host.isPartial(name),
      outlineKey: outlineKey(survey)
    }
    this.#index = indexFor(settings, survey)
    this.#index.visit(`${host.pass} ${file.path}`, reader)
    this.#path = file.path ? this.#locate(path.resolve(file.cwd, file.path)) : '-'
    if (this.#isListed(this.#path)) this.#countOwn(reader)
    for (const {ruleId, reason} of this.#index.faults) page.warn(ruleId, reason)
    return this.#own?.names
  }

  /** The root has no links in it, but the path may reach it through one, and a chapter may be one. */
  #locate(file: string): string {
    const {root} = this.settings
    const direct = fromRoot(root, file)
    if (this.#isListed(direct)) return direct
    return fromRoot(root, path.join(realPath(path.dirname(file)), path.basename(file)))
  }

  #isListed(name: string): boolean {
    const {chapters, listing} = this.#index
    return (
      chapters.has(name) || listing.chapters.includes(name) || listing.appendices.includes(name)
    )
  }

  #countOwn(reader: Reader): void {
    const index = this.#index
    const own = toChapter(this.survey, this.#path)
    const isIndexed = (): boolean => index.chapters.get(own.path)?.signature === own.signature
    this.#own = own
    if (!isIndexed()) index.recheck(own.path, reader)

    const indexed = index.chapters.get(own.path)
    const records = allRecords(own)
    const twins = indexed ? allRecords(indexed) : []
    if (isIndexed()) {
      for (const [at, record] of records.entries()) {
        const {tally, topLevel, order} = twins[at] as TargetRecord
        Object.assign(record, {tally, topLevel, order})
      }
    } else {
      applyTallies(
        records,
        count(index.steps(new Map(index.chapters).set(own.path, own), reader.outlineKey))
      )
      for (const [at, record] of records.entries())
        record.order = (twins[0]?.order ?? 0) + at / records.length
      this.survey.page.warn(
        'book-mismatch',
        'This page’s numbers or ids differ from those in its file, so links and numbers on other pages may be wrong; save the file, or run the plugin that changes it after `remark-numbering`',
        this.survey.page.tree
      )
    }
    // Any other page may link to any of these.
    for (const record of records) record.linked = true
    own.names = assignIds(own.records, own.reservedIds)
  }

  #chapter(name: string): Chapter | undefined {
    return name === this.#path && this.#own ? this.#own : this.#index.chapters.get(name)
  }

  find(
    id: string,
    from: string | undefined,
    at: Pick<Nodes, 'position'> | undefined
  ): TargetRecord | undefined {
    const base = from ?? this.#path
    const local = from === undefined ? undefined : this.#chapter(from)?.names?.all.get(id)
    if (local) return local

    const [first, second] = this.#index.byId.get(id)?.filter(({chapter}) => chapter !== base) ?? []
    if (first && second && at) {
      const reason = `Unexpected reference to \`${id}\`, which both \`${first.chapter}\` and \`${second.chapter}\` have; it goes to the first, so rename one or write \`:ref[${second.chapter}#${id}]\``
      this.survey.page.warn('duplicate-id', reason, at)
    }
    if (first) return first

    const hash = id.lastIndexOf('#')
    const chapter = this.#named(hash < 0 ? id : id.slice(0, hash), base)
    if (hash >= 0) return chapter?.names?.all.get(id.slice(hash + 1))
    return chapter && allRecords(chapter).find(({item}) => item.depth === 1)
  }

  /** A path is only ever a key into the index: from the referring page, or from the root. */
  #named(typed: string, base: string): Chapter | undefined {
    const fromPage = path.posix.join(path.posix.dirname(base), typed)
    const fromTop = path.posix.join('.', typed)
    return /^\.\.?\//.test(typed)
      ? this.#chapter(fromPage)
      : (this.#chapter(fromTop) ?? this.#chapter(fromPage))
  }

  names(id: string): Iterable<string> {
    const hash = id.lastIndexOf('#')
    if (hash < 0) return this.#index.byId.keys()
    const typed = id.slice(0, hash)
    const names = this.#named(typed, this.#path)?.names?.all
    return names
      ? Array.from(names.keys(), (name) => `${typed}#${name}`)
      : Array.from(this.#index.chapters.keys(), (name) => name + id.slice(hash))
  }

  href({chapter = this.#path, id}: TargetRecord): string {
    // The opening of a page without a `#` heading has no id.
    if (chapter === this.#path && id) return `#${id}`
    return pageHref(this.settings, this.#path, chapter) + (id && `#${id}`)
  }

  openingNumber(): string | undefined {
    return this.#own?.opening?.number
  }

  targets(): TargetRecord[] {
    const {chapters, appendices} = this.#index.listing
    return [...chapters, ...appendices]
      .flatMap((name) => this.#chapter(name) ?? [])
      .flatMap(allRecords)
  }
}
