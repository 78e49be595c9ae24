import {idMarkOf, isBlank, readIdMark} from '@remark-numbering/core'
import {numberPattern} from '@remark-numbering/cross-references/internal'
import type {} from 'mdast-util-math'
import {visit} from 'unist-util-visit'
import {type Span, spanOf} from '../edits.js'
import {idOfFormula} from '../ids.js'
import type {Document, Tag} from '../types.js'

const tag = new RegExp(
  String.raw`\\tag(?<star>\*?)\s*\{\s*(?<number>${numberPattern})(?<letter>[a-z]?)\s*\}`,
  'gu'
)
const blank = (text: string): string => ' '.repeat(text.length)

/** Finds each `\tag` that holds a number. One such as `\tag{H}` or `\tag{*}` is a name. */
export function findTags({tree, text}: Document): Tag[] {
  const tags: Tag[] = []
  visit(tree, (node, _index, parent) => {
    if (node.type !== 'math' && node.type !== 'inlineMath') return
    const {start, end} = spanOf(node)
    const tex = text.slice(start, end).replace(/(?<!\\)%.*/g, blank)
    const others =
      node.type === 'math'
        ? []
        : (parent?.children ?? []).filter((child) => child !== node && !isBlank(child))
    const isAlone = node.type === 'math' || (parent?.type === 'paragraph' && others.every(idMarkOf))
    const mark = node.type === 'math' ? readIdMark(node.meta?.trim() ?? '') : idMarkOf(others[0])
    const matches = [...tex.matchAll(tag)]

    for (const {0: all, index, groups: {star, number = '', letter} = {}} of matches) {
      if (!/\d/.test(number)) continue
      const row =
        matches.length === 1
          ? tex
          : `${tex.slice(0, index).split('\\\\').at(-1)}${tex.slice(index).split('\\\\')[0]}`
      tags.push({
        key: 'equations',
        start: start + index,
        end: start + index + all.length,
        number: number + letter,
        ownId:
          /\\label\s*\{([^{}]+)\}/.exec(row)?.[1]?.trim() ??
          (matches.length === 1 ? mark?.id : undefined),
        formula: {start, end},
        tex: row,
        isBare: Boolean(star),
        obstacle:
          (letter && 'a lettered part of an equation') ||
          (isAlone ? undefined : 'the formula needs a paragraph of its own')
      })
    }
  })
  return tags
}

/** Whether an id is that of a `\label` which no earlier run wrote, and which no formula refers to. */
export function isOwnLabel(text: string, {start, end}: Span, id: string): boolean {
  const tex = text.slice(start, end)
  if (!tex.includes(`\\label{${id}}`)) return false
  const made = [tex, ...tex.split('\\\\')].map(idOfFormula)
  const isMade = made.includes(id) || made.includes(id.replace(/-\d+$/, ''))
  return !isMade && !text.includes(`ref{${id}}`)
}
