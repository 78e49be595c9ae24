/** A name and its plural, or one word that is both. */
export type Noun = string | [name: string, plural: string, listTitle?: string]

export const terms = [
  'figure',
  'table',
  'listing',
  'equation',
  'section',
  'appendix',
  'theorem',
  'lemma',
  'corollary',
  'proposition',
  'definition',
  'example',
  'remark',
  'exercise',
  'proof',
  'solution',
  'chapter',
  'part',
  'footnote',
  'conjecture',
  'axiom',
  'algorithm',
  'line'
] as const

type Term = (typeof terms)[number]
type Title =
  | 'footnotes'
  | 'footnotes/back'
  | 'tableofcontents'
  | 'note'
  | 'tip'
  | 'important'
  | 'warning'
  | 'error'
  | 'caution'
  | 'previous'
  | 'next'
  | 'page'
  | 'continued'

export const defaults = {
  'default/label': '{name}\u00a0{number}',
  // A label is in the nominative and has no article, so few languages can say "of" before it.
  'default/of': '{name} ({target})',
  'line/in': '{target}, {label}',
  'caption/separator': ': ',
  'theorem/title': ' ({title})',
  'theorem/end': '. '
}

/**
 * What authors type around a reference, as lists with commas. See docs/localization.md.
 * Entries of `figure/typed` are other names, each with its irregular forms after slashes.
 * Those of `figure/other` stand before a typed number, each with its plural after a slash.
 */
type Typed =
  `${Term}/${'typed' | 'other'}` | `typed/${'endings' | 'prefixes' | 'number' | 'except'}`

/** One locale of the `std` table. Templates and punctuation are given only where they differ. */
export type Words = {tag: string} & Record<Term, Noun> &
  Record<Title, string> &
  Partial<Record<`${Term}/short`, Noun>> &
  Partial<Record<keyof typeof defaults | Typed | `${Term}/${'label' | 'list' | 'of'}`, string>>
