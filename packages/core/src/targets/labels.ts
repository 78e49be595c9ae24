import type {ElementContent} from 'hast'
import type {PhrasingContent} from 'mdast'
import {joined, withoutClosingDot} from '../counting/write.js'
import {phrase, span, text} from '../tree/nodes.js'
import type {Language, Target, Wording} from './types.js'

const defaultTemplate = '{name}\u00a0{number}'

/** The end of `1.` or `a)`, but not a bracket that the number itself opens. */
const closingMark = /^([^([]*[^([.:)\]]|.*[)\]](?=[.:]))([.:)\]]+)$/

export const noLanguage: Language = {
  tag: undefined,
  direction: 'ltr',
  word: () => undefined,
  choose: () => undefined
}

const wordings = new WeakMap<Language, Map<string, Wording>>()

/**
 * Every label and reference asks, so a language's own names are looked up once. `level` is that of
 * an element of the outline, which may have a name of its own.
 */
export function wordingOf(
  language: Language,
  term: string,
  ownName: string | undefined,
  level: number | undefined
): Wording {
  if (ownName !== undefined) return lookUpWording(language, term, ownName)
  const key = level ? `${term} ${level}` : term
  const byKey = wordings.get(language) ?? new Map<string, Wording>()
  const known = byKey.get(key)
  if (known) return known
  const ofLevel = level && language.word(`level${level}`) !== undefined && `level${level}`
  const wording = lookUpWording(language, ofLevel || term, undefined, term)
  if (wording.name !== undefined) wordings.set(language, byKey.set(key, wording))
  return wording
}

/** A term without a template of its own has that of `like`. */
function lookUpWording(
  language: Language,
  term: string,
  ownName: string | undefined,
  like = term
): Wording {
  const builtInName = language.word(term)
  const name = language.tag === undefined ? undefined : (ownName ?? builtInName)
  // The table's plural belongs to the table's name.
  const renamed = builtInName !== undefined && name !== builtInName
  const template =
    language.word(`${term}/label`) ??
    language.word(`${like}/label`) ??
    language.word('default/label')
  return {
    term,
    name,
    plural: renamed ? undefined : language.word(`${term}/plural`),
    template: template?.includes('{number}') ? template : defaultTemplate
  }
}

/** The text before and after the number in a label. Without a name there is none. */
export function labelFrame({name, template}: Pick<Wording, 'name' | 'template'>): [string, string] {
  if (!name) return ['', '']
  if (template === defaultTemplate) return [`${name}\u00a0`, '']
  const [before = '', after = ''] = template.split('{number}')
  return [before.replaceAll('{name}', () => name), after.replaceAll('{name}', () => name)]
}

function framed(number: string, name: string | undefined, template: string): string {
  const [before, after] = labelFrame({name, template})
  return before + number + after
}

/** `Figure 1.2`, or nothing for a target without a number. */
export function labelText({fullNumber: number, wording}: Target): string | undefined {
  if (number === undefined) return undefined
  return framed(withoutClosingDot(number), wording.name, wording.template)
}

/** The numbered element that holds a target, and both numbers as one: `1(a)`. */
export function inHolder(target: Target): {holder: Target; fullNumber: string} | undefined {
  let {item} = target
  while (item.parent && !item.held) item = item.parent.item
  const holder = item.parent
  if (holder?.fullNumber === undefined || target.fullNumber === undefined) return undefined
  return {holder, fullNumber: joined(holder.fullNumber, target.fullNumber, false)}
}

/** A target's label as inline nodes. `name` replaces the name; an empty one leaves the number. */
export function label(
  target: Pick<Target, 'fullNumber' | 'wording' | 'language'>,
  name?: string
): PhrasingContent[] {
  if (target.fullNumber === undefined) return name ? [text(name)] : []
  const number = withoutClosingDot(target.fullNumber)
  const {name: ownName, template} = target.wording
  if (target.language.direction === 'ltr') return [text(framed(number, name ?? ownName, template))]
  const [before, after] = labelFrame({name: name ?? ownName, template})
  // Isolated, or `A.1` would be drawn as `1.A` in right-to-left text.
  return [text(before), span(number, {dir: 'auto'}), text(after)].filter((node) => node.value)
}

/** `<span class="numbering-label">Figure 1.2</span>: Caption`, with whichever parts there are. */
export function caption(target: Target, title: PhrasingContent[]): PhrasingContent[] {
  if (target.number === undefined) return title
  const isPart = target.item.parent !== undefined && !target.item.held && !target.original
  const head = phrase(
    'span',
    {className: ['numbering-label']},
    continued(target, isPart ? [text(target.marker ?? '')] : label(target))
  )
  if (title.length === 0) return [head]
  const separator = isPart ? ' ' : (target.language.word('caption/separator') ?? ': ')
  return [head, text(separator), ...title]
}

function continued({original, language}: Target, head: PhrasingContent[]): PhrasingContent[] {
  if (!original) return head
  const [before = '', after = ''] = (language.word('continued') ?? '{label} (continued)').split(
    '{label}'
  )
  return [text(before), ...head, text(after)].filter((node) => node.type !== 'text' || node.value)
}

/** `<span class="numbering-number">1.2</span>` */
export function numberSpan(number: string, language: Language): PhrasingContent {
  const className = ['numbering-number']
  if (language.direction === 'ltr') return span(number, {className})
  const [, inner, mark] = closingMark.exec(number) ?? []
  if (!inner || !mark) return span(number, {className, dir: 'auto'})
  // The number keeps its own order, and the mark follows it in the direction of the text.
  const hChildren: ElementContent[] = [
    {
      type: 'element',
      tagName: 'span',
      properties: {dir: 'auto'},
      children: [{type: 'text', value: inner}]
    },
    {type: 'text', value: mark}
  ]
  return {...text(number), data: {hName: 'span', hProperties: {className, dir: 'rtl'}, hChildren}}
}

/** A number and the space after it. Full-width punctuation brings its own. */
export function numberLead(number: string, language: Language): PhrasingContent[] {
  const span = numberSpan(number, language)
  return /[、．：）】〕」〉]$/.test(number) ? [span] : [span, text(' ')]
}

export function capitalized(name: string): string {
  // Georgian has capitals only for whole words.
  if (/^\p{Script=Georgian}/u.test(name)) return name
  return name.charAt(0).toUpperCase() + name.slice(1)
}
