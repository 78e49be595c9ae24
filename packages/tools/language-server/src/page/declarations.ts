import {distanceOf, type Span} from './mentions.js'
import type {PageView, PlacedTarget} from './view.js'

/** Where an id may be given to its element. */
export interface Declaration extends Span {
  id: string
  /** The start of the id that is not typed: bookdown makes `fig:map` of a cell's label `map`. */
  implied: string
}

const opening = String.raw`(?<=[#{"'=][ \t]{0,3}|label:[ \t]{0,9}|\{\w{1,20}[ ,]{1,3})`
const closing = String.raw`(?![\p{L}\p{M}\p{N}_:.\-]|\\_)`

function patternOf(id: string): string {
  const spelled = (text: string): string =>
    text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&').replaceAll('_', String.raw`\\?_`)
  return `(?:${spelled(id)}|${spelled(id.normalize('NFD'))})`
}

/** The ids that an author has given to a target. */
export function idsOf({item}: PlacedTarget['record']): string[] {
  return item.id === undefined ? (item.aliases ?? []) : [item.id, ...(item.aliases ?? [])]
}

/** The places that look as if they gave a target an id, with the nearest first. */
export function declarationsOf(view: PageView, {record, span}: PlacedTarget): Declaration[] {
  const text = view.document.getText()
  const referenceStarts = new Set(view.references.map(({start}) => start))
  const find = (id: string, implied: string): Declaration[] => {
    const pattern = new RegExp(opening + patternOf(id.slice(implied.length)) + closing, 'gu')
    return Array.from(text.matchAll(pattern), ({0: typed, index}) => ({
      id,
      implied,
      start: index,
      end: index + typed.length
    }))
  }
  // An alt text or a caption may be the same word as the id.
  const lacksHash = ({start}: Span): number => Number(text[start - 1] !== '#')
  return idsOf(record)
    .flatMap((id) =>
      [...new Set(['', /^\w+:(?=.)/.exec(id)?.[0] ?? ''])].flatMap((implied) => find(id, implied))
    )
    .filter(({start}) => !referenceStarts.has(start))
    .sort((a, b) => lacksHash(a) - lacksHash(b) || distanceOf(a, span) - distanceOf(b, span))
}
