import {
  capitalized,
  inHolder,
  label,
  type Page,
  phrase,
  type Target,
  text
} from '@remark-numbering/core'
import type {PhrasingContent} from 'mdast'

type Phrase = PhrasingContent[]

/** What a theorem-like block shows beside its number and its title. */
export interface Head {
  name: string
  /** The title as plain text. */
  typed: string
  isFolded: boolean
  isHidden: boolean
}

declare module 'mdast' {
  interface Data {
    /** On the title that starts a block's body, so that a copy of the body has it. */
    numberingHead?: Head
  }
}

/** `Theorem 1.2 (Title)`, where a block that follows another takes what it lacks from that. */
export function headOf(page: Page, target: Target, {name, typed}: Head, own: Phrase): Phrase {
  const {original} = target
  if (original && target.item.follows?.repeats) {
    const words = labelOf(original, nameOf(original))
    if (target.item.follows.attribute === 'restates')
      return titled(target, words, own.length > 0 ? own : page.title(original))
    const template = target.language.word('continued') ?? '{label} (continued)'
    return titled(target, fill(template, '{label}', words), own)
  }
  if (standsForName(target, name, typed.toLowerCase())) return [labelSpan(withoutEnd(own))]
  const words = original ? namedByOriginal(page, target, name, false) : labelOf(target, name)
  return titled(target, words, own)
}

/** What a list shows of a proof or a solution that has a title of its own. */
export function listedAs(page: Page, target: Target, name: string, typed: string): Phrase {
  const title = page.title(target)
  if (!target.original || standsForName(target, name, typed.toLowerCase())) return title
  return [...namedByOriginal(page, target, name, true), ...afterLabel(target, title)]
}

function titled(target: Target, words: Phrase, title: Phrase): Phrase {
  return [labelSpan(words), ...afterLabel(target, title)]
}

function afterLabel({language}: Target, title: Phrase): Phrase {
  const template = language.word('theorem/title') ?? ' ({title})'
  return title.length > 0 ? fill(template, '{title}', title) : []
}

function labelSpan(words: Phrase): PhrasingContent {
  return phrase('span', {className: ['numbering-label']}, words)
}

/** Whether the title of a proof or a solution already has its name: "Proof sketch". */
function standsForName({item, number, language}: Target, name: string, typed: string): boolean {
  const {term} = item
  if ((term !== 'proof' && term !== 'solution') || number !== undefined) return false
  const names = [name, ...(language.word(`${term}/typed`)?.split(/[,/]/) ?? [])]
  const template = language.word('default/of') ?? ''
  return names.some((one) => {
    const word = one.trim().toLowerCase()
    const goesOn = (next: string): boolean => /[\p{Ll}\p{M}]/u.test(next)
    if (word && typed.startsWith(word)) return !goesOn(typed.charAt(word.length))
    // Some languages put the name last: "定理1の証明".
    return word && template.endsWith('{name}') && typed.endsWith(word)
  })
}

/** The block adds its own full stop. */
function withoutEnd(title: Phrase): Phrase {
  const last = title.at(-1)
  return last?.type === 'text' ? title.with(-1, text(last.value.replace(/[.。．]$/, ''))) : title
}

/** `Proof of Theorem 2` */
export function namedByOriginal(page: Page, target: Target, name: string, inLink: boolean): Phrase {
  const {original, language, item} = target
  if (!original) return [text(name)]
  const children = mentionOf(page, original)
  const data = {hProperties: {className: ['numbering-ref']}}
  const url = inLink ? '' : page.href(original)
  const mention: Phrase = url ? [{type: 'link', url, children, data}] : children
  const english = item.term === 'solution' ? '{name} to {target}' : '{name} of {target}'
  const template =
    (item.name === undefined && language.word(`${item.term}/of`)) ||
    language.word('default/of') ||
    english
  return fill(
    template.replaceAll('{name}', () => capitalized(name)),
    '{target}',
    mention
  )
}

/** An item is known by its block: `Exercise 1(a)`, or `Exercise 1` if it has no number itself. */
function mentionOf(page: Page, target: Target): Phrase {
  const {parent} = target.item
  if (target.key === 'lists' && target.number === undefined && parent)
    return mentionOf(page, parent)
  const {holder, fullNumber} = (target.key === 'lists' && inHolder(target)) || {}
  if (holder)
    return label({fullNumber, wording: holder.wording, language: holder.language}, nameOf(holder))
  const isTitled = target.number === undefined && target.hasTitle
  return isTitled ? page.title(target) : labelOf(target, nameOf(target))
}

function nameOf({wording, item}: Target): string {
  return wording.name ?? item.name ?? capitalized(wording.term)
}

/** Where the number comes first the name is lower case, but alone it starts a sentence. */
function labelOf(target: Target, name: string): Phrase {
  const isAlone = target.number === undefined && name === target.language.word(target.wording.term)
  return label(target, isAlone ? capitalized(name) : name)
}

function fill(template: string, placeholder: string, content: Phrase): Phrase {
  const [before = '', after = ''] = template.split(placeholder)
  return [text(before), ...content, text(after)].filter(
    (node) => node.type !== 'text' || node.value
  )
}
