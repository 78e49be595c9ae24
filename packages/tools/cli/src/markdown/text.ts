// Text keeps the author's spelling, with its escapes and line breaks. What we add to it is escaped.
import {diffChars} from 'diff'
import type {Nodes, Text} from 'mdast'
import {decodeString} from 'micromark-util-decode-string'
import {type Original, type Source, withPrefix} from './source.js'

/** MkDocs takes no backslash before these. */
const references: Record<string, string> = {'<': '&lt;', '&': '&amp;', '~': '&#126;'}

export function escapeText(value: string): string {
  return value
    .replace(
      /[\\`*[\]|$<~]|&(?=#?\w+;)|(?<![\p{L}\d])_|_(?![\p{L}\d])/gu,
      (sign) => references[sign] ?? `\\${sign}`
    )
    .replace(/[\r\n]+/g, ' ')
}

/** A character of a text's value, and how it was typed. */
interface Character {
  value: string
  typed: string
}

const piece = /\\[!-/:-@[-`{-~]|&#?\w{1,31};|[ \t]*(\r\n?|\n)[ \t>]*|[\s\S]/gu

function charactersOf(source: Source, original: Original, prefix: string): Character[] {
  // The indent of a line that starts with another node belongs to no node.
  const typedText = source.text.slice(original.start, original.next?.start ?? original.end)
  return Array.from(typedText.matchAll(piece)).flatMap(([typed, eol]): Character[] => {
    const value = eol ?? decodeString(typed)
    const whole = withPrefix(typed, original.prefix, prefix)
    if (value === typed && !eol) return Array.from(value, (each) => ({value: each, typed: each}))
    return Array.from(value, (each, at) => ({value: each, typed: at === 0 ? whole : ''}))
  })
}

/** The text nodes that were typed within a node's place. */
function textsWithin({texts}: Source, {position}: Nodes): Original[] {
  const [start = 0, end = 0] = [position?.start.offset, position?.end.offset]
  let [low, high] = [0, texts.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((texts[middle] as Original).end <= start) low = middle + 1
    else high = middle
  }
  while ((texts[high]?.start ?? end) < end) high++
  return texts.slice(low, high)
}

/** Writes a text that the plugins have cut, joined or made. `parent` places one that has no place. */
export function writeText(source: Source, node: Text, parent: Nodes, prefix: string): string {
  const originals = textsWithin(source, node.position ? node : parent)
  const characters = originals.flatMap((original) => charactersOf(source, original, prefix))
  const old = characters.map(({value}) => value).join('')
  const typed = (from: number, count: number): string =>
    characters
      .slice(from, from + count)
      .map((character) => character.typed)
      .join('')

  const at = old.indexOf(node.value)
  if (at >= 0) return typed([...old.slice(0, at)].length, [...node.value].length)
  if (!node.position) return escapeText(node.value)
  let done = 0
  return diffChars(old, node.value)
    .map(({added, removed, count, value}) => {
      if (added) return escapeText(value)
      done += count
      return removed ? '' : typed(done - count, count)
    })
    .join('')
}
