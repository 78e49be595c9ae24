// "Figure :ref[a]" must not read "Figure Figure 1".
import type {Place, Target} from '@remark-numbering/core'

declare module 'mdast' {
  interface Data {
    numberingAfter?: TextBefore
  }
}

/** The end of the text before a reference. */
export interface TextBefore {
  end: string
  /** The same for the first reference of a row, as in "Figures 1, 2 and 3". */
  ofFirst: string | undefined
}

/** Longer than any name. */
const kept = 40
/** Punctuation, or one short word such as "and" or "to". */
const joiner = /^(?:\s*[,/&–-]\s*|,?\s+\p{L}{1,8}\s+)$/u
const outlineTerms = ['section', 'chapter', 'appendix']

export function noteTextBefore({node, parent, index}: Place): void {
  const before = parent?.node.children[index - 1]
  if (before?.type !== 'text') return
  const end = before.value.slice(-kept)
  const earlier = parent?.node.children[index - 2]?.data?.numberingAfter
  const ofFirst = earlier && joiner.test(end) ? (earlier.ofFirst ?? earlier.end) : undefined
  node.data ??= {}
  node.data.numberingAfter = {end, ofFirst}
}

/** The names that an author may call a target by, in lower case. */
interface Names {
  all: string[]
  /** Those that can only mean several. */
  plural: string[]
}

const knownNames = new WeakMap<Target['wording'], Names>()

function namesOf({wording, language, item}: Target): Names {
  const known = knownNames.get(wording)
  if (known) return known
  const terms = item.depth ? outlineTerms : [wording.term]
  const inForm = (own: string | undefined, form: string): string[] =>
    [
      own,
      ...terms.flatMap((term) =>
        [term + form, `${term}/short${form}`].map((key) => language.word(key))
      )
    ].flatMap((name) => name?.toLowerCase() || [])
  const singular = inForm(wording.name, '')
  const plural = inForm(wording.plural, '/plural').filter((name) => !singular.includes(name))
  const names = {all: [...singular, ...plural], plural}
  knownNames.set(wording, names)
  return names
}

export function isNamedAlready(before: TextBefore | undefined, target: Target): boolean {
  if (!before || !target.wording.name) return false
  const {all, plural} = namesOf(target)
  return endsIn(before.end, all) || (before.ofFirst !== undefined && endsIn(before.ofFirst, plural))
}

function endsIn(typed: string, names: readonly string[]): boolean {
  const end = typed.trimEnd().toLowerCase()
  const isSpaced = end.length < typed.length
  return names.some((name) => {
    if (!end.endsWith(name)) return false
    // Some scripts put no space between words.
    if (/[\p{Script=Han}\p{Script=Thai}]$/u.test(name)) return true
    return (isSpaced || name.endsWith('.')) && !/[\p{L}\p{M}-]$/u.test(end.slice(0, -name.length))
  })
}
