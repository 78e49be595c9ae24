// Notes what the author typed around a reference, while the reference still has its place.
import type {Place} from '@remark-numbering/core'
import type {Nodes} from 'mdast'

declare module 'mdast' {
  interface Data {
    numberingTyped?: TypedText
  }
}

export interface TypedText {
  before: string
  after: string
  /** What is before the earlier references of a row, as in "Figures 1, 2 and 3". */
  earlier: string[]
  /** What is after the last one, as in "1. és 2. ábra". The references of a row share it. */
  row: {after: string}
}

/** Longer than any name. */
const kept = 40
const keptJoiners = 5
/** Punctuation, or one short word such as "and" or "to". */
const joiner = /^[)\]]?(?:\s*[,/&–-]\s*|,?\s+\p{L}{1,8}\s+)[([]?$/u
/** The same after an ordinal's dot, where an article may follow the word. */
const ordinalJoiner = /^\.?(?:\s*[,/&–-]\s*|,?\s+(?:\p{Ll}{1,4}\s+){1,2})$/u
/** A sentence runs on into these and out of them. */
const inline = new Set(['emphasis', 'strong', 'delete', 'link', 'linkReference'])

/** For a reference that has no place in the tree. */
export function typedBetween(before: string, whole: string): TypedText {
  const after = whole.slice(0, kept)
  return {before: before.slice(-kept), after, earlier: [], row: {after}}
}

export function noteTypedText(place: Place): void {
  const {node, parent, index} = place
  const before = textBeside(place, -1).slice(-kept)
  const after = textBeside(place, 1).slice(0, kept)
  const siblings = parent?.node.children
  const previous =
    siblings?.[index - 1]?.type === 'text' ? siblings[index - 2]?.data?.numberingTyped : undefined
  const earlier =
    previous && joiner.test(before)
      ? [...new Set([...previous.earlier, previous.before])].slice(-keptJoiners)
      : []
  const row = previous && ordinalJoiner.test(before) ? previous.row : {after}
  row.after = after
  node.data ??= {}
  node.data.numberingTyped = {before, after, earlier, row}
}

/** The text on one side of a place, up to the nearest node that is no words. */
function textBeside(place: Place, side: -1 | 1): string {
  let result = ''
  /** Tells whether the text goes on beyond these nodes. */
  const read = (nodes: readonly Nodes[], from: number): boolean => {
    for (let at = from; nodes[at]; at += side) {
      const node = nodes[at] as Nodes
      if (node.type === 'text') result = side < 0 ? node.value + result : result + node.value
      else if (!inline.has(node.type) || !('children' in node) || node.children.length === 0)
        return false
      else if (!read(node.children, side < 0 ? node.children.length - 1 : 0)) return false
      if (result.length >= kept) return false
    }
    return true
  }
  for (let {parent, index} = place; parent; {parent, index} = parent) {
    if (!read(parent.node.children, index + side) || !inline.has(parent.node.type)) break
  }
  return result
}
