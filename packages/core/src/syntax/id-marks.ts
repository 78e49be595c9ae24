import type {Nodes, Parents} from 'mdast'
import type {Host} from '../hosts/host.js'
import {limits} from '../limits.js'
import {isExpression} from '../tree/mdx.js'
import {isBlank} from '../tree/nodes.js'

/** What `{#id}`, `{#_}`, `{-}` or `{#id .class key=value}` says. */
export interface IdMark {
  /** Missing for `{#_}` and `{-}`. */
  id: string | undefined
  unnumbered: boolean
  classes?: string[]
  /** As typed, without their quotes. */
  values?: Record<string, string>
}

/** Braces, read whether or not they are ours. */
export interface Braces {
  mark: IdMark
  /** They hold an id, `-` or `.unnumbered`. Others are ours only after an image's title. */
  isClaimed: boolean
}

// The two joiners are part of ordinary spelling in Persian and Indic scripts. Formatters escape `_`.
const idCharacter = String.raw`(?:[\p{L}\p{M}\p{N}_:.\-]|\u200c|\u200d|\\_)`
const quoted = String.raw`"(?:\\.|[^\\"])*"|'[^']*'|“[^”]*”`
const wordPattern = new RegExp(
  String.raw`(?:#(?<id>${idCharacter}+)|\.(?<name>${idCharacter}+)|-|(?<key>\p{L}[\w\-]*)=(?:(?<quoted>${quoted})|(?<bare>[^\s"'{}]+)))(?:\s+|$)`,
  'guy'
)

/** An id as references know it. `_` is no name. */
export function toId(typed: string | null | undefined): string | undefined {
  const id = typed?.replaceAll('\\_', '_')
  return id && id !== '_' ? id.normalize() : undefined
}

/** Reads a string that is one id mark, in any of its spellings. */
export function readIdMark(source: string): IdMark | undefined {
  const braces = readBraces(source)
  return braces?.isClaimed ? braces.mark : undefined
}

export function readBraces(source: string): Braces | undefined {
  if (source.length > limits.attributesLength) return undefined
  // The usual spelling needs no taking apart.
  if (source.length <= limits.idLength && /^\{#[\w:.-]{2,}\}$/.test(source))
    return {mark: {id: source.slice(2, -1), unnumbered: false}, isClaimed: true}
  // Formatters take a comment's stars for emphasis, and escape or respell them.
  const match = /^\{\s*\/\\?[*_](.*?)\\?[*_]\/\s*\}$|^\\?\{(.*?)\\?\}$/.exec(source)
  const inside = (match?.[1] ?? match?.[2])?.trim()
  if (!inside) return undefined

  const mark: IdMark = {id: undefined, unnumbered: false}
  let ids = 0
  let end = 0
  for (const word of inside.matchAll(wordPattern)) {
    const {id, name, key, quoted, bare = ''} = word.groups ?? {}
    end += word[0].length
    if (id) {
      if (ids++ > 0 || id.length + 3 > limits.idLength) return undefined
      mark.id = toId(id)
    } else if (key) mark.values = {...mark.values, [key]: quoted?.slice(1, -1) ?? bare}
    else if (!name || name === 'unnumbered') mark.unnumbered = true
    else mark.classes = [...(mark.classes ?? []), name.replaceAll('\\_', '_')]
  }
  return end === inside.length ? {mark, isClaimed: ids > 0 || mark.unnumbered} : undefined
}

/** Reads a node that is an id mark. In MDX, the comment spelling is an expression. */
export function idMarkOf(node: Nodes | undefined): IdMark | undefined {
  if (node?.type === 'numberingId') return readBraces(node.source)?.mark
  if (!node || !('value' in node) || !isExpression(node)) return undefined
  return node.value.includes('/*') ? readIdMark(`{${node.value}}`) : undefined
}

export function takeId(
  host: Host,
  node: Parents,
  accepts: (mark: IdMark) => boolean
): IdMark | undefined {
  const {children} = node
  let result: IdMark | undefined
  // `{#id} {-}` says the same as `{#id -}`.
  for (;;) {
    const at = children.length - (isBlank(children.at(-1)) ? 2 : 1)
    const mark = idMarkOf(children[at])
    if (!mark || !accepts(mark) || (result && result.unnumbered === mark.unnumbered)) break
    result = {
      ...mark,
      ...result,
      id: result?.id ?? mark.id,
      unnumbered: mark.unnumbered || Boolean(result?.unnumbered)
    }
    children.length = at
  }
  const id = result ? undefined : host.takeId(node)
  if (id) result = {id, unnumbered: false}
  if (!result) return undefined

  const last = children.at(-1)
  if (isBlank(last) || last?.type === 'break') children.pop()
  else if (last?.type === 'text') last.value = last.value.trimEnd()
  return result
}
