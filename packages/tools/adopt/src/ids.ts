import {slug} from 'github-slugger'
import {applyEdits} from './edits.js'
import type {Page, Plan, Typed} from './types.js'

const wordsInId = 5
const maxLength = 40
const trailingFiller = /(?:-(?:a|an|and|as|at|by|for|from|in|of|on|or|the|to|with))+$/

/** An id that `{#id}` can hold, and in which a formatter sees no emphasis. */
function isWritable(id: string): boolean {
  return /^[\p{L}\p{M}\p{N}_:.-]{1,200}$/u.test(id) && !/(?:^|[_:.-])_|_(?:$|[:.-])/.test(id)
}

/** Gives each element that becomes live an id: its own, its old anchor, or one from its words. */
export function chooseIds(pages: readonly Page[], {left}: Plan): Map<Typed, string> {
  const ids = new Map<Typed, string>()
  const taken = new Set(
    pages.flatMap((page) => [...page.ids, ...page.sections.map(({anchor}) => anchor)])
  )
  const name = (typed: Typed, own: string | undefined, base: string): void => {
    if (left.has(typed)) return
    let id = own ?? base
    for (let count = 2; !own && taken.has(id); count++) id = `${base}-${count}`
    taken.add(id)
    ids.set(typed, id)
  }

  for (const {text, sections, captions, tags} of pages) {
    for (const {typed, ownId, anchor, end} of sections)
      if (typed)
        name(
          typed,
          ownId ?? (isWritable(anchor) ? anchor : undefined),
          idFrom('sec', text.slice(typed.end, end))
        )
    for (const caption of captions) {
      const prefix = {tables: 'tbl', code: 'lst'}[caption.key as string] ?? 'fig'
      const words = applyEdits(text, caption.cuts, caption.whole).replace(
        /<[^<>]*>|&\w+;|\[\^.*?\]|\[\d+\\?\](?:\([^()]*\))?|\]\([^()]*\)/g,
        ' '
      )
      name(caption, caption.ownId, idFrom(prefix, words.split(/\.\s|[。：，]/)[0] ?? ''))
    }
    for (const tag of tags) name(tag, tag.ownId, idOfFormula(tag.tex))
  }
  return ids
}

export function idOfFormula(tex: string): string {
  const commands = /\\(?:tag|label|begin|end)\*?\s*\{[^{}]*\}|\\(?:frac|left|right|text|math\w+)/g
  return idFrom('eq', tex.replace(commands, ' '))
}

function idFrom(prefix: string, text: string): string {
  const words = (text.replace(/['’]/g, '').match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).map((word) =>
    slug(word)
  )
  if (/^(?:an?|the)$/.test(words[0] ?? '') && prefix !== 'eq') words.shift()
  const id = [prefix, ...words.slice(0, wordsInId).filter(Boolean)].join('-')
  const short = [...id].slice(0, maxLength).join('')
  return (short === id ? id : short.replace(/(?<=-.*)-[^-]*$/, ''))
    .replace(trailingFiller, '')
    .normalize()
}
