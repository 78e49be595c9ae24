import type {Hint, Hints} from '@remark-numbering/core'

function needsReader(typed: string): Hint {
  const reason = `Unexpected \`${typed}\`; Pandoc’s syntax needs \`remark-numbering/pandoc\`, or \`--pandoc\` in the command`
  return {ruleId: 'other-syntax', reason}
}

/** Hints at Pandoc's `::: {#id}` and `::: {.theorem}`. */
export const hints: Hints = {
  text: {
    pattern: /(?<![\\:]):{2,} *\{[#.].{0,200}/gu,
    hint({0: typed, input, index: offset}, {parent, index}) {
      const before = input.slice(Math.max(0, offset - 40), offset)
      const startsLine = /\n[ \t>]*$/.test(before) || (offset === 0 && index === 0)
      return startsLine && parent?.node.type === 'paragraph'
        ? needsReader(typed.trimEnd())
        : undefined
    }
  },
  braces: ({typed, node, before}) =>
    node.type === 'numberingId' && /(?:^|\n):{3,} *$/.test(before) && needsReader(`::: ${typed}`)
}
