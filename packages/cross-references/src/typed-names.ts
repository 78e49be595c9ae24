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
  if (before?.type !== 'text') return
  node.data ??= {}
  node.data.numberingAfter = before.value.slice(-kept)
}

const knownNames = new WeakMap<Target['wording'], string[]>()

/** The names that an author may call a target by, in lower case. */
function namesOf({wording, language, item}: Target): string[] {
  const known = knownNames.get(wording)
  if (known) return known
  const words = (item.depth ? outlineTerms : [wording.term]).flatMap((term) =>
    ['', '/plural', '/short', '/short/plural'].map((form) => language.word(term + form))
  )
  const names = [wording.name, wording.plural, ...words].flatMap(
    (name) => name?.toLowerCase() || []
  )
  knownNames.set(wording, names)
  return names
}

export function endsInName(typed: string | undefined, target: Target): boolean {
  if (!typed || !target.wording.name) return false
  const end = typed.trimEnd().toLowerCase()
  const isSpaced = end.length < typed.length
  return namesOf(target).some((name) => {
    if (!end.endsWith(name)) return false
    // Some scripts put no space between words.
    if (/[\p{Script=Han}\p{Script=Thai}]$/u.test(name)) return true
    return (isSpaced || name.endsWith('.')) && !/[\p{L}\p{M}-]$/u.test(end.slice(0, -name.length))
  })
}
