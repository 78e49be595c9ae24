import {closest, isBlank, type Page, type Place, type Target} from '@remark-numbering/core'
import type {Html, Image, Nodes, Text} from 'mdast'
import {type Placed, placesIn} from '../place.js'
import {isForeign} from './foreign.js'
import {type Mention, mentionsIn, type Name, namesIn} from './names.js'

const mayHaveNumber = /\d|\s[A-Z]\b|[IVX]\b|章/
const notProse = /<(code|kbd|pre|samp|script|style)\b.*?(?:<\/\1>|$)|<!--.*?(?:-->|$)|<[^<>]*>/gis
const inCode = /<(?:code|kbd|pre|samp)\b[^<]*$/i
/** In one run of text. Looking for a place that is not found takes time that grows with the text. */
const maxMentions = 50

interface Seen {
  place: Place
  text: string
  /** The heading, caption or paragraph that starts with it. */
  opened: Nodes | undefined
}

/** Hints at each "Figure 3" that is typed out among live numbers, as it goes stale when they change. */
export class TypedMentions {
  readonly #seen: Seen[] = []
  readonly #numbers = new Map<string, Set<string>>()

  constructor(readonly page: Page) {}

  /** Call it while collecting, as references become text later. */
  readonly see = (node: Text | Html | Image, place: Place): undefined => {
    const text = node.type === 'image' ? node.alt : node.value
    if (text && mayHaveNumber.test(text)) this.#seen.push({place, text, opened: openedBy(place)})
  }

  hint(): void {
    const {page} = this
    const {language} = page
    if (this.#seen.length === 0 || !language.tag) return
    const names = namesIn(language).filter(({key, isRare}) => !isRare && page.isNumbered(key))
    for (const {place, text: all, opened} of this.#seen) {
      const text =
        place.node.type === 'html'
          ? all.replace(notProse, ({length}) => '\ufffc'.repeat(length))
          : all
      const mentions = mentionsIn(text, names, language.tag).sort((a, b) => a.start - b.start)
      const placeOf = placesIn(page, place.node, all)
      let reached = 0
      for (const mention of mentions.slice(0, maxMentions)) {
        if (mention.start < reached) continue
        reached = mention.end
        const typed = text.slice(mention.start, mention.end)
        const at = placeOf(typed, mention.start)
        if (mention.isDoubtful || isElsewhere(page, place, names, mention, at)) continue
        const numbers = this.#numbersOf(mention.name)
        // At the start, a number that nothing has is likely that of a typed caption nearby.
        const isKnown = numbers.has(mention.first.number)
        if (numbers.size === 0 || isLabel(page, {place, text, opened}, mention, isKnown)) continue
        const reason = `Unexpected typed \`${typed.replace(/\s+/g, ' ')}\`, which will not follow the live numbers; write \`:ref[id]\`, or name the work that it is in`
        page.hint('typed-number', reason, at)
      }
    }
  }

  #numbersOf({key}: Name): Set<string> {
    const bare = ({number}: Target): string | [] => number?.replace(/[()]|\.$/g, '') ?? []
    const numbers = this.#numbers.get(key) ?? new Set(this.page.targets(key, 'book').flatMap(bare))
    this.#numbers.set(key, numbers)
    return numbers
  }
}

/** The label of a heading or a caption has the core's own hint. */
function isLabel(
  page: Page,
  {place, text, opened}: Seen,
  {start, end}: Mention,
  isKnown: boolean
): boolean {
  if (place.node.type === 'image' || /[^\s\ufffc]/.test(text.slice(0, start))) return false
  const hasSign = /^[.:：．\ufffc]|^\s[—–-]/.test(text.slice(end))
  if (place.node.type === 'html') return hasSign
  if (!opened) return false
  const isPlain = opened.type === 'paragraph' && place.parent?.node === opened
  return !isPlain || !isKnown || hasSign || !/[.。:：!?]$/.test(page.sourceOf(opened))
}

function openedBy({parent, index}: Place): Nodes | undefined {
  const earlier: Nodes[] = (index < 5 && parent?.node.children.slice(0, index)) || []
  const hasWords = (node: Nodes): boolean =>
    !isBlank(node) && !/^(?:image|html|break)$/.test(node.type)
  if (!parent || earlier.length < index || earlier.some(hasWords)) return undefined
  const {type} = parent.node
  if (type === 'emphasis' || type === 'strong') return openedBy(parent)
  return type === 'tableCell' || type === 'link' ? undefined : parent.node
}

/** Whether it is code, or about another work. */
function isElsewhere(
  page: Page,
  place: Place,
  names: readonly Name[],
  {name}: Mention,
  {position}: Placed
): boolean {
  const link = closest(place, ({type}) => type === 'link')?.node
  if (link?.type === 'link') return /^(?:\w+:|\/\/)/.test(link.url)
  if (!position) return false
  const [from = 0, to = 0] = [position.start.offset, position.end.offset]
  const start = Math.min(from, 200)
  const around = page.sourceOf({
    position: {
      start: {...position.start, offset: from - start},
      end: {...position.end, offset: to + 120}
    }
  })
  return (
    inCode.test(around.slice(0, start)) ||
    isForeign(around, names, {start, end: start + to - from, name})
  )
}
