import type {Collectors, Page} from '@remark-numbering/core'
import type {InlineCode, Text} from 'mdast'

interface Kind {
  /** Finds it in a node's text. */
  pattern: RegExp
  /** The node that holds it, if that is not text. */
  type?: 'inlineCode'
  /** Each one gets a hint, and not only the page's first. */
  isRepeated?: boolean
  reason(typed: string, name: string): string
}

const staysText = (what: string) => (typed: string) =>
  `Unexpected ${what}, such as \`${typed}\`, which stays text`

/** The first that fits a node is the one that it gets. */
const kinds: Kind[] = [
  {
    // In a PDF such a float takes a number, so later numbers here are not the PDF's.
    pattern: /^\\begin\{(figure|table)\*?\}/,
    isRepeated: true,
    reason: (typed, name) =>
      `Unexpected \`${typed}\`, which stays text and takes no number; write the ${name} in Markdown`
  },
  {
    pattern: /\{\{<\s*include\b[^{}]*>\}\}/,
    reason: (typed) =>
      `Unexpected \`${typed}\`, which stays text; an include needs a line of its own, and a book or the command`
  },
  {
    pattern: /\{\{<\s*(?:var|meta)\b[^{}]*>\}\}/,
    reason: (typed) => `Cannot find the value of \`${typed}\`, which stays text`
  },
  {pattern: /\{\{<\s*[\w-]+/, reason: (typed) => staysText('shortcode')(`${typed} >}}`)},
  {pattern: /^\\[A-Za-z]{2,}|\\[A-Za-z]{2,}(?=\{)/, reason: staysText('raw LaTeX')},
  {pattern: /^\+[-=:]{3}(?=[-=:+]*\+[ \t]*[\r\n])/, reason: staysText('grid table')},
  {pattern: /^\(@[\w-]*\)(?= )/, reason: staysText('example list')},
  {
    pattern: /^\{?(r|python|julia)\}? (?=\S)/,
    type: 'inlineCode',
    reason: () => 'Unexpected code to run in a line, which is shown as code'
  }
]

/** Gives one hint for each kind of syntax on the page that the reader leaves as it is. */
export function hintsAtUnread(page: Page): Collectors {
  const seen = new Set<Kind>()
  const check = (node: Text | InlineCode): undefined => {
    const {type, value} = node
    const kind = kinds.find((each) => (each.type ?? 'text') === type && each.pattern.test(value))
    const [typed = '', name = ''] = kind?.pattern.exec(value) ?? []
    // What is not in the source was escaped there.
    if (!kind || seen.has(kind) || !page.sourceOf(node).includes(typed)) return
    if (!kind.isRepeated) seen.add(kind)
    page.hint('other-syntax', kind.reason(typed, name), node)
  }
  return {text: check, inlineCode: check}
}
