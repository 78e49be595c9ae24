import type {Nodes, Parents} from 'mdast'
import type {Host} from '../hosts/host.js'
import {limits} from '../limits.js'
import {isBlank} from '../tree/nodes.js'

/** What `{#id}`, `{#_}`, `{-}` or `{#id .unnumbered}` says. */
export interface IdMark {
  /** Missing for `{#_}` and `{-}`. */
  id: string | undefined
  unnumbered: boolean
}

// The two joiners are part of ordinary spelling in Persian and Indic scripts.
const idWord = /^#(?:[\p{L}\p{M}\p{N}_:.-]|\u200c|\u200d)+$/u

/** An id as references know it. `_` is no name. */
export function toId(typed: string | null | undefined): string | undefined {
  return typed && typed !== '_' ? typed.normalize() : undefined
}

/** Reads a string that is one id mark, in any of its spellings. */
export function readIdMark(source: string): IdMark | undefined {
  if (source.length > limits.idLength) return undefined
  // The usual spelling needs no taking apart.
  if (/^\{#[\w:.-]{2,}\}$/.test(source)) return {id: source.slice(2, -1), unnumbered: false}
  const match = /^\{\s*\/\*(.*)\*\/\s*\}$|^\\?\{(.*?)\\?\}$/.exec(source)
  const words = (match?.[1] ?? match?.[2])?.trim().split(/\s+/)
  if (!words) return undefined
  const ids = words.filter((word) => word !== '-' && word !== '.unnumbered')
  if (ids.length > 1 || !ids.every((word) => idWord.test(word))) return undefined
  return {id: toId(ids[0]?.slice(1)), unnumbered: ids.length < words.length}
}

/** Reads a node that is an id mark. In MDX, the comment spelling is an expression. */
export function idMarkOf(node: Nodes | undefined): IdMark | undefined {
  if (node?.type === 'numberingId') return readIdMark(node.source)
  if (!node || !('value' in node) || !/^mdx(?:Text|Flow)Expression$/.test(node.type))
    return undefined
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
    result = {id: result?.id ?? mark.id, unnumbered: mark.unnumbered || Boolean(result?.unnumbered)}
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
