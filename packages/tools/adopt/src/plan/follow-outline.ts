import {commonest, counterOf, fixed, outOfSequence, write} from '../numbers.js'
import type {Page, Section} from '../types.js'
import {type Opening, openingOf} from './openings.js'
import {countedIn, emptyOutline, type Outline, opensChapter, type Seat} from './outline.js'

export const noOutline = 'these headings are steps or titles, and no outline'

/** What is assumed of the headings. */
export interface Guess {
  topLevel: number
  /** The fixed start of all numbers, as the `2.` of a page that has 2.1 and 2.2. */
  lead: string
  /** The pages whose headings without a typed number are live. */
  livePages: ReadonlySet<Page>
}

/** Counts the headings, and keeps those whose typed number is the next. */
export function followOutline(pages: readonly Page[], guess: Guess): Outline {
  const count = new Count(pages, guess)
  for (const page of pages) {
    count.open(page)
    for (const section of page.sections) count.see(section, page)
  }
  return count.finish()
}

class Count {
  readonly #pages: readonly Page[]
  readonly #guess: Guess
  readonly #outline: Outline
  readonly #earlier = new Set<string>()
  readonly #others: Array<{section: Section; level: number}> = []
  /** The counter of each level, from the first typed number that has the level. */
  readonly #counters: string[] = []
  #stack: Array<{depth: number; value: number}> = []
  #shift = 0
  #isLettered = false
  #isUnderUnnumbered = false
  #followsLeft = false

  constructor(pages: readonly Page[], guess: Guess) {
    this.#pages = pages
    this.#guess = guess
    this.#outline = {...emptyOutline(guess.topLevel), lead: guess.lead}
    const hasLive = pages.some((page) => guess.livePages.has(page))
    const firstLive = countedIn(pages).find(({former}) => former)?.former
    for (const section of countedIn(pages)) {
      const parts = this.#partsOf(section)
      if (section.node.depth < guess.topLevel) continue
      for (const [level, part] of parts.entries())
        this.#counters[level] ??= counterOf(
          level === 0 && hasLive ? this.#firstOf(part, firstLive) : part
        )
    }
  }

  /** Live chapters have used up the `I` that tells Roman numerals from letters, or stand before an appendix. */
  #firstOf(part: string, firstLive = '1'): string {
    if (/^[IVX]+$/.test(part) && /^[ivx]+$/.test(firstLive)) return 'I'
    return /^[A-Z]$/.test(part) && /^\d/.test(firstLive) ? '1' : part
  }

  #partsOf({typed}: Section): string[] {
    const {lead} = this.#guess
    return typed && !typed.obstacle && typed.number.startsWith(lead)
      ? typed.number.slice(lead.length).split('.')
      : []
  }

  #seat(): Seat {
    return {values: this.#stack.map(({value}) => value), isLettered: this.#isLettered}
  }

  #spell({values, isLettered}: Seat): string {
    const counterAt = (level: number): string =>
      level === 0 && isLettered ? 'A' : (this.#counters[level] ?? '1')
    return values.map((value, level) => write(counterAt(level), value)).join('.')
  }

  /** The counters with one more at a depth. */
  #next(depth: number, value?: number): Array<{depth: number; value: number}> {
    const parents = this.#stack.filter((above) => above.depth < depth)
    return [...parents, {depth, value: value ?? (this.#stack[parents.length]?.value ?? 0) + 1}]
  }

  #openAt(page: Page, depth: number, value: number | undefined): void {
    const given = this.#stack.length === 0 ? value : undefined
    if (given !== undefined && given !== 1) this.#outline.start = given
    this.#stack = this.#next(depth, given)
    this.#isUnderUnnumbered = false
    this.#outline.openings.set(page, this.#seat())
  }

  open(page: Page): void {
    const pages = this.#pages
    if (this.#guess.topLevel !== 1 || pages.length === 1) return
    const {values} = this.#seat()
    const {shift: own, isKnown, chapter, isFirstSection} = openingOf(page, pages, values)
    const later = (): Opening | undefined =>
      pages
        .slice(pages.indexOf(page) + 1)
        .map((one) => openingOf(one, pages, values))
        .find((opening) => opening.isKnown)
    // A title without a number, before a further section of this chapter, is in the chapter too.
    const next = own === undefined || isKnown ? undefined : later()
    const isInChapter = next?.shift && next.chapter === values[0]
    const shift = (isInChapter ? next.shift : own) ?? this.#shift
    const [current] = values
    if (isFirstSection && (current === undefined || chapter === current + 1)) {
      this.#openAt(page, 1, chapter)
      this.#outline.withoutChapter.add(page)
    }
    this.#shift = Math.min(shift, this.#stack.length)
    this.#outline.shifts.set(page, this.#shift)
    if (!opensChapter(page, pages)) return

    // A page that says nothing of its place is a chapter only if the next number leaves room for it.
    const hasNumbers = page.sections.some(({typed}) => typed?.number.includes('.'))
    const isChapter =
      chapter !== undefined ||
      hasNumbers ||
      this.#guess.livePages.has(page) ||
      (next?.chapter ?? 0) > (current ?? 0) + 1
    if (isChapter) this.#openAt(page, 1 + this.#shift, chapter)
    else this.#outline.unnumberedPages.push(page)
  }

  see(section: Section, page: Page): void {
    const {topLevel, livePages} = this.#guess
    const outline = this.#outline
    const depth = section.node.depth + this.#shift
    const level = this.#next(depth).length - 1
    const isPlaced = depth >= topLevel && (level > 0 || depth === topLevel)
    const typed = section.isCounted && !section.typed?.obstacle ? section.typed : undefined

    if (typed) {
      if (isPlaced && this.#partsOf(section).length === level + 1) this.#seeTyped(section, depth)
      else {
        const isStep = !typed.number.includes('.') && depth !== topLevel
        outline.left.set(
          typed,
          isStep
            ? noOutline
            : 'its number does not fit the level of the heading; change the number of `#`'
        )
      }
      this.#followsLeft = !outline.seats.has(section)
    }
    // An earlier run marked what it left. So with an id and no mark, a lone `7` or `C` is a word.
    const isWord =
      section.ownId !== undefined &&
      !section.isMarked &&
      !outline.seats.has(section) &&
      /^\w+$/.test(typed?.term ? '' : (typed?.number ?? ''))
    const isLive = section.isCounted && (!section.typed || isWord) && livePages.has(page)
    if (isLive && isPlaced && (level === 0 || !this.#isUnderUnnumbered)) {
      this.#seeLive(section, depth)
      if (typed) outline.left.set(typed, noOutline)
    }

    const isSeated = outline.seats.has(section)
    if (depth <= topLevel && (section.isCounted || section.isMarked))
      this.#isUnderUnnumbered = depth === topLevel && !isSeated
    if (
      !isSeated &&
      section.isCounted &&
      depth >= topLevel &&
      !outline.unnumberedPages.includes(page)
    )
      this.#others.push({section, level})
  }

  #opensAppendix(section: Section, depth: number, number: string | undefined): boolean {
    const isFirst = number?.toUpperCase() === 'A' && this.#counters[0] !== 'A'
    return depth === this.#guess.topLevel && !this.#isLettered && (isFirst || section.opensAppendix)
  }

  #take(section: Section, depth: number, value: number | undefined, opensAppendix: boolean): void {
    if (opensAppendix) this.#outline.appendix = section
    else if (value !== undefined && value !== 1) this.#outline.start = value
    this.#isLettered ||= opensAppendix
    this.#stack = this.#next(depth, value)
    this.#outline.seats.set(section, this.#seat())
  }

  #seeTyped(section: Section, depth: number): void {
    const own = this.#partsOf(section).join('.')
    const {number} = section.typed ?? {number: ''}
    const opensAppendix = this.#opensAppendix(section, depth, number)
    // A number that an earlier run left is no start.
    const starts = this.#stack.length === 0 && !section.isMarked && /^\d+$/.test(own)
    const given = starts ? Number(own) : undefined
    const value = opensAppendix ? 1 : given
    const expected = this.#spell({
      values: this.#next(depth, value).map((entry) => entry.value),
      isLettered: this.#isLettered || opensAppendix
    })
    if (expected === own) this.#take(section, depth, value, opensAppendix)
    else if (section.typed) {
      const isRepeat = this.#earlier.has(number)
      const reason = outOfSequence(this.#guess.lead + expected, isRepeat, this.#followsLeft)
      this.#outline.left.set(section.typed, reason)
    }
    this.#earlier.add(number)
  }

  #seeLive(section: Section, depth: number): void {
    const {lead} = this.#guess
    const opensAppendix = this.#opensAppendix(section, depth, section.former)
    const own = new RegExp(`^${lead.replace('.', '').toLowerCase()}(\\d+)$`).exec(
      section.former ?? ''
    )
    const given = this.#stack.length === 0 && own ? Number(own[1]) : undefined
    this.#take(section, depth, opensAppendix ? 1 : given, opensAppendix)
    const number = lead + this.#spell(this.#seat())
    this.#outline.live.set(section, number)
    this.#earlier.add(number)
    this.#followsLeft = false
  }

  finish(): Outline {
    const outline = this.#outline
    const {seats, live} = outline
    const levelsOf = (sections: readonly Section[]): number =>
      sections.reduce((most, one) => Math.max(most, seats.get(one)?.values.length ?? 0), 0)
    const typed = [...seats.keys()].filter((section) => !live.has(section))

    // Adopted headings have ids. Those deeper than all of them were too deep for the format.
    const all = [...live.keys()]
    const liveLevels =
      levelsOf(all.filter(({former}) => former)) ||
      levelsOf(all.filter(({ownId}) => ownId)) ||
      levelsOf(typed.length > 0 ? typed : all)
    for (const section of all.filter((one) => levelsOf([one]) > liveLevels)) {
      this.#others.push({section, level: levelsOf([section]) - 1})
      seats.delete(section)
      live.delete(section)
    }

    const shown = levelsOf([...seats.keys()])
    outline.unnumbered = this.#others.filter(({level}) => level < shown).map(({section}) => section)
    if (typed.length > 0) outline.format = this.#format(typed, shown)
    return outline
  }

  #format(typed: readonly Section[], levels: number): string | string[] {
    const dot = commonest(typed.map((section) => section.typed?.hasDot)) ? '.' : ''
    const counters = Array.from({length: levels}, (_counter, level) => this.#counters[level] ?? '1')
    const upTo = (level: number): string =>
      fixed(this.#guess.lead) + counters.slice(0, level + 1).join('.') + dot
    const frames = [...this.#outline.seats]
      .filter(
        ([{typed, formerWording}, {values, isLettered}]) =>
          values.length === 1 && !isLettered && (typed ?? formerWording)
      )
      .map(([{typed, formerWording}]) => (typed ?? formerWording)?.frame)
      .map((frame) => frame && frame.before + (frame.isHan ? '一' : '1') + frame.after)
    const top = commonest(frames)
    if (!top) return upTo(levels - 1)
    return levels === 1 ? top : counters.map((_counter, level) => (level === 0 ? top : upTo(level)))
  }
}
