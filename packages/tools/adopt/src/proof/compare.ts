// Holds a changed page to what a reader saw before, one passage at a time.
import {decodeString} from 'micromark-util-decode-string'
import {countBefore, type Edit, offsetsBefore, overlapping, type Span, sorted} from '../edits.js'
import {elementOf} from '../find/captions/bystanders.js'
import {maskCode} from '../find/captions/html.js'
import {type Mention, type Page, type Plan, type Typed, typedIn} from '../types.js'
import {type Block, blocksOf, excerptOf, lineBreak, readingOf, wordsOf} from './blocks.js'
import type {Trial} from './trial.js'

/** What is to become of a page. */
export interface Draft {
  page: Page
  edits: Edit[]
  /** The mentions that become references. */
  mentions: Mention[]
}

/** A passage that reads differently. */
export interface Difference extends Span {
  reason: string
  /** Only its numbers differ, which any fault before it can cause. */
  isInNumbers: boolean
  /** The changes to blame. There are none if the plugin reads the text as it is typed in that way. */
  elements: Typed[]
  mentions: Mention[]
}

/** A block, or a caption with its element, before and after. */
interface Passage extends Span, Pick<Trial, 'parsed' | 'shown'> {
  before: Block[]
  elements: Typed[]
}

export function differencesIn(draft: Draft, trial: Trial, plan: Plan): Difference[] {
  const {page, edits} = draft
  const passages = passagesOf(page, plan)
  const offsetBefore = offsetsBefore(edits)
  for (const stage of ['parsed', 'shown'] as const)
    for (const block of trial[stage]) {
      const at = countBefore(passages, offsetBefore(block.start) + 1) - 1
      const container = block.container && offsetBefore(block.container)
      passages[Math.max(0, at)]?.[stage].push({...block, container})
    }

  const closers = closersOfSiteBlocks(draft)
  const differences: Difference[] = []
  let lastChanged = passages.flatMap(({elements}) => elements)
  for (const passage of passages) {
    const {start, end, before, parsed} = passage
    if (passage.elements.length > 0) lastChanged = passage.elements
    const mentions = overlapping(draft.mentions, passage)
    const places = new Set(before.map(({container}) => container))
    const hasMoved = parsed.length === 0 || parsed.some(({container}) => !places.has(container))
    if (hasMoved || overlapping(closers, passage).length > 0) {
      // A block that has moved or gone was caught up in a change before it.
      const reason = 'converting it would break the blocks around it'
      differences.push({
        start,
        end,
        reason,
        isInNumbers: false,
        elements: lastChanged,
        mentions: draft.mentions
      })
      // Nothing is known of what follows a block that does not end where it should.
      if (hasMoved) break
    } else if (!readsAlike(page, plan, passage, mentions))
      differences.push(differenceInWords(page, passage, mentions))
  }
  return differences
}

/** The mentions whose words are lost are to blame, or else the element, or else all mentions. */
function differenceInWords({text}: Page, passage: Passage, mentions: Mention[]): Difference {
  const {start, end, before, shown, elements} = passage
  const [was = '', is = ''] = [before, shown].map((blocks) => `${readingOf(blocks).join(' ')} `)
  const lost = mentions.filter((mention) => {
    const typed = decodeString(text.slice(mention.start, mention.end).replace(/\n[ \t>]*/g, ' '))
    const words = ` ${wordsOf(typed).join(' ')} `
    return is.split(words).length < was.split(words).length
  })
  const withoutNumbers = (blocks: Block[]): string =>
    String(wordsIn(blocks, passage).filter((word) => !/\d|^[.A-Za-z]$/.test(word)))
  return {
    start,
    end,
    reason: `a reader would see “${excerptOf(shown, before)}”`,
    isInNumbers: withoutNumbers(before) === withoutNumbers(shown),
    elements: lost.length > 0 ? [] : elements,
    mentions: lost.length > 0 ? lost : mentions
  }
}

/** The new figures that would end a block of the site's, such as `::: tip`. Our parser takes that for text. */
function closersOfSiteBlocks({page, edits}: Draft): Span[] {
  const open: number[] = []
  const fences = Array.from(maskCode(page).matchAll(/^[ \t>]*(:{3,})[ \t]*(\S?)/gm), (match) => {
    if (match[2]) open.push(match[1]?.length ?? 0)
    else open.pop()
    return {start: match.index, colons: Math.min(...open)}
  })
  return sorted(edits).flatMap(({start, text}) => {
    const colons = /^(:{3,})figure/.exec(text)?.[1]?.length ?? 0
    const around = fences[countBefore(fences, start) - 1]?.colons ?? Infinity
    return colons >= around ? {start, end: start + 1} : []
  })
}

function passagesOf(page: Page, {left}: Plan): Passage[] {
  const converted = new Set(typedIn(page).filter((typed) => !left.has(typed)))
  const pairs = page.captions.flatMap((caption) => {
    const element = converted.has(caption) && elementOf(caption)
    if (!element) return []
    const other = caption.place?.type === 'beside' ? caption.place.removed : caption.whole
    return {start: Math.min(element.start, other.start), end: Math.max(element.end, other.end)}
  })
  const passages: Passage[] = []
  for (const one of sorted<Span | Block>([...pairs, ...blocksOf(page.tree)])) {
    const {start, end} = one
    let last = passages.at(-1)
    if (last && start < last.end) last.end = Math.max(last.end, end)
    else {
      last = {start, end, before: [], parsed: [], shown: [], elements: []}
      passages.push(last)
    }
    if ('kind' in one) last.before.push(one)
  }
  for (const typed of converted) overlapping(passages, typed)[0]?.elements.push(typed)
  return passages
}

const separator = /^[.:：．。、)|–—-]$/

/** What must stay of a passage. The mark after a number may change, and a caption may change sides. */
function wordsIn(blocks: readonly Block[], {elements: [element]}: Passage): string[] {
  const words = readingOf(blocks.filter(({kind, text}) => kind !== 'html' || text))
  if (!element || element.key === 'equations') return words
  const rest = words.filter((word) => !separator.test(word)).map((word) => word.toLowerCase())
  if (element.key === 'headings') return rest
  const label = rest.indexOf(wordsOf(element.number.toLowerCase()).at(-1) ?? '')
  const isText = (at: number): boolean => /^[^⟦]/.test(rest[at] ?? '')
  return rest
    .filter(
      (word, at) => word !== lineBreak || (at - 1 !== label && isText(at - 1) && isText(at + 1))
    )
    .filter((word) => word !== '⟦paragraph⟧' && word !== '⟦html⟧')
    .sort()
}

/** What is live already had settings that are not known here, so it may gain words but lose none. */
function readsAlike(page: Page, plan: Plan, passage: Passage, mentions: Mention[]): boolean {
  const [was, is] = [wordsIn(passage.before, passage), wordsIn(passage.shown, passage)]
  if (!isLive(page, plan, passage)) return was.join(' ') === is.join(' ')
  if (passage.elements.length + mentions.length === 0) return true
  const counts = new Map<string, number>()
  for (const word of is) counts.set(word, (counts.get(word) ?? 0) + 1)
  for (const word of was) counts.set(word, (counts.get(word) ?? 0) - 1)
  return [...counts.values()].every((count) => count >= 0)
}

function isLive(page: Page, plan: Plan, passage: Passage): boolean {
  const {before, elements} = passage
  if (before.some(({isPending}) => isPending)) return true
  if (elements.length > 0) return false
  const [section] = overlapping(page.sections, passage)
  if (section) {
    const isOwn = page.isLive && !section.isCounted && !section.typed
    return isOwn || plan.liveSections.has(section) || plan.unknown.includes('headings')
  }
  const counted = overlapping(page.counted, passage)
  if (counted.length > 0) return counted.some((one) => plan.liveElements.has(one))
  return page.isLive && before[0]?.kind !== 'paragraph'
}
