import type {Html, RootContent} from 'mdast'

/** A comment, or an element whose content is no Markdown. */
export const isVerbatim = (html: string): boolean =>
  /^\s*<(?:!|\?|(?:pre|script|style|textarea)\b)/i.test(html)

/** To Pandoc such a tag is part of a paragraph, which the next line continues. */
export const endsInInlineTag = (html: string): boolean =>
  /<\/?(?:a|b|br|em|font|i|img|small|span|strong|sub|sup|u)\b[^<>]*>\s*$/i.test(html.slice(-500))

/** From a line that starts a heading, a figure, a formula or a div, up to the next line of HTML. */
const markdownRun = /((?<=[\r\n])(?:#{1,6} |!\[|\$\$|:{3,} *\{).*(?:\r?\n(?![ \t]*<).*)*)/

/** Pandoc reads the Markdown between tags, also without a blank line. It may hold numbers. */
export function splitAtMarkdown(
  node: Html,
  parse: (markdown: string) => RootContent[]
): RootContent[] | undefined {
  const pieces = node.value.split(markdownRun)
  if (pieces.length === 1 || node.value.split(/(?=<)/).some(isVerbatim)) return undefined
  if (pieces[1]?.startsWith('#') && endsInInlineTag(pieces[0] ?? '')) return undefined
  return pieces.flatMap((piece, index) => {
    if (index % 2 === 1) return parse(piece)
    return piece.trim() ? {...node, value: piece.replace(/^\r?\n|\r?\n$/g, '')} : []
  })
}
