import type {Nodes, Parents} from 'mdast'
import {readTypedNumber} from '../counting/typed-number.js'
import type {Page} from '../page/page.js'
import type {TargetRecord} from '../targets/record.js'
import {namesBefore, typedIn} from '../targets/typed-titles.js'
import type {Kind} from '../targets/types.js'

/** The message for a title that starts with a number of its own. */
export function typedNumberReason(typed: string, live: string, canAdopt = false): string {
  const remedy = canAdopt
    ? 'let `remark-numbering --adopt` convert the file'
    : "set `typedNumbers: 'replace'`"
  return `Unexpected typed number \`${typed}\` beside the live one, \`${live}\`; remove it, or ${remedy}`
}

const partsIn = (number: string): number => number.split(/(?<=\w)[.\-–](?=\d)/).length

/** Hints at numbers that are typed beside live ones, or among them. */
export function hintAtTypedNumbers(
  page: Page,
  records: readonly TargetRecord[],
  kinds: ReadonlyMap<string, Kind>
): void {
  const isLive = new Map<string, boolean>()
  const hintAmongLive = (key: string, typed: string, at: TargetRecord | Nodes): void => {
    if (!isLive.has(key))
      isLive.set(
        key,
        page.targets(key, 'book').some(({number}) => number !== undefined)
      )
    const reason = `Unexpected typed number \`${typed}\` among live ones, which it will not follow; remove it, or let \`remark-numbering --adopt\` say why it is left`
    if (isLive.get(key)) page.hint('typed-number', reason, at)
  }

  for (const record of records) {
    const {item, number, level} = record
    const {typed, isDoubtful} = typedIn(record) ?? {}
    if (!typed) continue
    const isNamed = /^\p{L}/u.test(typed) && !isDoubtful
    if (number === undefined) {
      // Steps count for themselves.
      const isInOutline = !item.apart && level > 0 && (level === 1 || partsIn(typed) > 1)
      if (item.depth ? isInOutline : isNamed) hintAmongLive(record.key, typed, record)
    } else if (record.typedNumbers !== 'replace' && !isDoubtful) {
      // The command takes no steps, no releases, and no caption without its name.
      const canAdopt = item.depth ? partsIn(typed) === level && !/\.0\.?$/.test(typed) : isNamed
      page.hint('typed-number', typedNumberReason(typed, number, canAdopt), record)
    }
  }

  for (const node of blocksIn(page.tree)) {
    const label = captionLabelOf(page, node)
    if (!label) continue
    for (const [key, kind] of kinds) {
      if (kind.counting || !page.isNumbered(key)) continue
      const names = namesBefore({term: page.termOf(key), kind, language: page.language})
      const {typed = ''} = readTypedNumber(label, {number: '', names, isCaption: true})
      if (/^\p{L}.*\d/u.test(typed)) hintAmongLive(key, typed, node)
    }
  }
}

function blocksIn({children}: Parents, found: Nodes[] = []): Nodes[] {
  for (const node of children) {
    if (node.type === 'list' || node.type === 'listItem') blocksIn(node, found)
    else found.push(node)
  }
  return found
}

/** Emphasis or tags, perhaps after an image, and then a word with a number. */
const captionLine =
  /^(?:!\[[^\]]*\]\([^)]*\))?((?:[*_>\s]|<[^<>]*>)*)(\p{L}{1,20}\.?\s?[A-Z]?\d[\d.\-–]*)(.?.?)/u

/** The label of what looks like a typed caption: it is styled, has a sign after it, or is no sentence. */
function captionLabelOf(page: Page, node: Nodes): string | undefined {
  if (!/^(?:paragraph|html|blockquote)$/.test(node.type)) return undefined
  const source = page.sourceOf(node)
  const [, markup = '', label, rest = ''] = captionLine.exec(source.slice(0, 400)) ?? []
  if (!label) return undefined
  const hasSign = label.endsWith('.') || /^(?:[:：．]|\s[—–-])/.test(rest)
  const isCaption = hasSign || /[*_<]/.test(markup) || !/[.。:：!?]/.test(source.slice(-1))
  return isCaption ? label.replace(/[.\-–]$/, '') : undefined
}
