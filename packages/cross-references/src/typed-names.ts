// "Figure :ref[a]" must not read "Figure Figure 1".
import type {Place, Target} from '@remark-numbering/core'

declare module 'mdast' {
  interface Data {
    /** The end of the text before a reference. */
    numberingAfter?: string
  }
}

/** Longer than any name. */
const kept = 40
const outlineTerms = ['section', 'chapter', 'appendix']

export function noteTextBefore({node, parent, index}: Place): void {
  const before = parent?.node.children[index - 1]
  if (before?.type === 'text') node.data = {...node.data, numberingAfter: before.value.slice(-kept)}
}

/** Whether a text ends in one of the names that an author may call a target by. */
export function endsInName(typed: string | undefined, {wording, language, item}: Target): boolean {
  if (!typed || !wording.name) return false
  const end = typed.trimEnd().toLowerCase()
  const isSpaced = end.length < typed.length
  const terms = item.depth ? outlineTerms : [wording.term]
  const names = terms.flatMap((term) =>
    ['', '/plural', '/short', '/short/plural'].map((form) => language.word(term + form))
  )
  return [wording.name, wording.plural, ...names].some((name) => {
    if (!name || !end.endsWith(name.toLowerCase())) return false
    // Some scripts put no space between words.
    if (/[\p{Script=Han}\p{Script=Thai}]$/u.test(name)) return true
    return (isSpaced || name.endsWith('.')) && !/[\p{L}\p{M}-]$/u.test(end.slice(0, -name.length))
  })
}
