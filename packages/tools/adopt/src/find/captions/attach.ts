import type {Nodes} from 'mdast'
import {type Span, spanOf} from '../../edits.js'
import type {Caption, Key} from '../../types.js'

export interface Neighbour {
  node: Nodes
  key: Key
}

/** A caption that is a block of its own. */
export interface Loose {
  caption: Caption
  span: Span
  before: Neighbour | undefined
  after: Neighbour | undefined
}

/**
 * Gives each loose caption its element. Between two that would do, it takes the one that no other
 * caption needs, or else the side on which all other captions of its kind have theirs.
 */
export function attach(loose: readonly Loose[], all: readonly Caption[]): void {
  const taken = new Set(all.map(({place}) => place?.type === 'beside' && place.node))
  const titled = new Set(all.map(({place}) => place?.type === 'title' && place.paragraph.start))
  const choicesOf = ({caption, before, after}: Loose): Neighbour[] => {
    const sides = [before, after].filter((side) => side !== undefined)
    const alike = sides.filter(({key}) => key === caption.key)
    return (alike.length > 0 || caption.name.isRare ? alike : sides).filter(
      ({node}) => !taken.has(node) && !titled.has(spanOf(node).start)
    )
  }
  const settle = ({caption, span, after}: Loose, side: Neighbour): void => {
    const element = spanOf(side.node)
    const isAbove = side === after
    const removed = isAbove
      ? {start: span.start, end: element.start}
      : {start: element.end, end: span.end}
    caption.place = {type: 'beside', node: side.node, element, removed, isAbove}
    taken.add(side.node)
  }

  // A caption with an element of its own kind has the first claim, and each claim may settle others.
  for (const mustBeAlike of [true, false]) {
    for (const entry of [...loose, ...[...loose].reverse()]) {
      const [only, other] = entry.caption.place ? [] : choicesOf(entry)
      if (only && !other && (!mustBeAlike || only.key === entry.caption.key)) settle(entry, only)
    }
  }

  const usualSides = new Map<Key, Set<boolean>>()
  for (const {key, place} of all)
    if (place?.type === 'beside')
      usualSides.set(key, (usualSides.get(key) ?? new Set<boolean>()).add(place.isAbove))

  for (const entry of loose.filter(({caption}) => !caption.place)) {
    const {caption, before, after} = entry
    const choices = choicesOf(entry)
    const habits = usualSides.get(caption.key) ?? new Set()
    const side = habits.size === 1 && (habits.has(true) ? after : before)
    if (side && choices.includes(side)) settle(entry, side)
    else
      caption.obstacle ??=
        choices.length > 0
          ? 'it could belong to the block before it or to the one after'
          : 'there is no image, table or code block beside it'
  }
}
