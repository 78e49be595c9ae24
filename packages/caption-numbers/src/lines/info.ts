// What the line that opens a fence says about the numbers of its lines.
import type {Code} from 'mdast'
import {infoOf} from '../syntax/caption-line.js'

/** A quoted text, or else the word `lines`: in braces of its own, in ours, or bare. */
const quoteOrWord =
  /"(?:\\.|[^\\"])*"|'[^']*'|[“„«][^“”„«»]*[”“»]|(\s*\{\s*lines\s*\}|(?<=\{)lines\s+|\s+lines(?=[\s}]|$))/g

/** The switches of Docusaurus, Expressive Code and Nextra, and of Fumadocs. */
const switches = ['showLineNumbers', 'lineNumbers']
const givenStart = /(?:^|\s)(?:showLineNumbers[={]|(?:lineNumbers|startLineNumber)=)(\d{1,9})/

const withoutWord = (info: string): string =>
  info.replace(quoteOrWord, (all, word) => (word ? '' : all))

/** Takes the word `lines` off a fence, and tells whether it was there. */
export function takeLinesWord(node: Code): boolean {
  const info = infoOf(node)
  const rest = info.includes('lines') ? withoutWord(info) : info
  if (rest === info) return false
  const [, lang, meta] = /^(\S*)\s*(.*)$/s.exec(rest.trim()) ?? []
  Object.assign(node, {lang: lang || null, meta: meta || null})
  if (node.data?.numberingSource) node.data.numberingSource = withoutWord(node.data.numberingSource)
  return true
}

/** Turns on the highlighter's own numbers, and gives the number of the first line. */
export function switchOnNumbers(node: Code): number {
  const meta = node.meta ?? ''
  const first = Number(givenStart.exec(meta)?.[1] ?? 1)
  const wanted = first === 1 ? switches : [...switches, 'startLineNumber']
  const added = wanted
    .filter((name) => !new RegExp(`(?:^|\\s)${name}\\b`).test(meta))
    .map((name) => (first === 1 ? name : `${name}=${first}`))
  // Without a language, the first word would be taken for one.
  node.lang ??= 'text'
  node.meta = [meta, ...added].join(' ').trim()
  return first
}
