// Which parts of a formula are numbered, and by what names.
import {type Item, toId} from '@remark-numbering/core'
import {isStarred, type Row, type Tag, type Tex} from './tex/scan.js'
import type {Command} from './tex/source.js'
import {plainText} from './tex/text.js'

export function hasLabel({whole, rows, groups}: Tex): boolean {
  return [whole, ...rows, ...groups].some(({labels}) => labels.length > 0)
}

/** The formula as a whole, or its rows. `all` adds those that LaTeX would number. */
export function numberedRows(tex: Tex, isMarked: boolean, all: boolean): Row[] {
  const {whole, environments} = tex
  const counts = all && !whole.tag && whole.noTags.length === 0
  const rows = environments.flatMap((environment) =>
    environment.rows.filter(
      ({labels, noTags}) =>
        labels.length > 0 || (counts && noTags.length === 0 && !isStarred(environment))
    )
  )
  if (rows.length > 0) return rows
  if (isMarked || whole.labels.length > 0) return [tex.rows.find(({tag}) => tag) ?? whole]
  return counts && tex.rows.length === 0 && !environments.some(isStarred) ? [whole] : []
}

export const idsOf = (labels: Command[]): Array<string | undefined> =>
  labels.map(({argument}) => toId(argument))

/** The first id is the element's, and the others are more names for it. */
export function namesOf(ids: Array<string | undefined>): Pick<Item, 'id' | 'aliases'> {
  const [id, ...aliases] = new Set(ids.filter((name) => name !== undefined))
  return {id, aliases}
}

/** A tag's text, around its references. */
function textsOf({end, argument, references}: Tag, source: string): string[] {
  const start = source.lastIndexOf(argument, end - 1 - argument.length)
  const ends = [...references.map((reference) => reference.start), start + argument.length]
  return ends.map((at, index) => source.slice(references[index - 1]?.end ?? start, at))
}

/** Whether a tag needs no typesetting. */
export function isPlain(tag: Tag, source: string): boolean {
  return !textsOf(tag, source).some((text) => /[\\${}~]/.test(text))
}

/** A character that no TeX holds, as the parser replaces it. */
const gap = '\0'

/** The number that a tag gives. */
export function numberOf(tag: Tag, source: string): Pick<Item, 'number' | 'quotes'> {
  const text = plainText(textsOf(tag, source).join(gap))
  const texts = (tag.starred ? text : `(${text})`).split(gap)
  if (tag.references.length === 0) return {number: texts.join('')}
  const quotes = texts.flatMap((part, index) => {
    const reference = tag.references[index]
    return reference ? [part, {id: reference.argument, bare: reference.bare}] : [part]
  })
  return {number: texts.join('[???]'), quotes}
}
