// Typed numbers that have no live spelling, and so are only listed.
import {readTypedNumber} from '@remark-numbering/core/internal'
import {inDigits, labelAt, numberPattern} from '@remark-numbering/cross-references/internal'
import {visit} from 'unist-util-visit'
import {matchAt, type Span, skip, spanOf} from '../edits.js'
import type {Caption, Document, Label, Name} from '../types.js'
import {kindOf} from './captions/blocks.js'

const labelKey =
  /^[ \t{]*["']?(title|linkTitle|sidebar_label|sidebarTitle|label)["']?[ \t]*[:=][ \t]*["']?(.*)/dgm

/** The numbers in a page's title and its labels for a sidebar, or in a category's settings. */
export function labelsIn(data: string, names: readonly Name[]): Label[] {
  const words = names.filter(({key}) => key === 'headings').map(({word}) => word)
  return [...data.matchAll(labelKey)].flatMap(({1: key, 2: value = '', indices}) => {
    const {typed} = readTypedNumber(value, {number: '', names: words})
    if (!typed) return []
    const [start = 0] = indices?.[2] ?? []
    const number = labelAt(names, typed, 0)?.number ?? inDigits(typed.replace(/[()、]|\.$/g, ''))
    return {start, end: start + typed.length, number, isTitle: key === 'title'}
  })
}

const shortcode = /\{\{[<%](?:(?!\{\{).){0,2000}?[>%]\}\}|\{%(?:(?!\{%).){0,2000}?%\}/gs
const component = /<\p{Lu}[\w.]*\s(?:"[^"]*"|[^"<>]){0,2000}>/gu
const prop = /\s(caption|title|label|number)=["'{`]+/g
const bareNumber = new RegExp(numberPattern, 'uy')

/** The shortcodes of Hugo and Liquid, whose text is not Markdown. */
export function shortcodesIn(text: string): Span[] {
  return Array.from(text.matchAll(shortcode), ({0: all, index}) => ({
    start: index,
    end: index + all.length
  }))
}

/** `{{< figure caption="Figure 1. Bay" >}}` and `<Listing number="4-1">`. */
export function componentCaptions({text: source, names}: Document, text: string): Caption[] {
  return [...text.matchAll(shortcode), ...text.matchAll(component)].flatMap(({0: tag, index}) => {
    const own = names.find(({word}) => word.toLowerCase() === /\w+/.exec(tag)?.[0].toLowerCase())
    for (const {0: opening, 1: key, index: at} of tag.matchAll(prop)) {
      const start = skip(/[*_]*/y, source, index + at + opening.length)
      const number = key === 'number' ? matchAt(bareNumber, source, start)?.[0] : undefined
      const label =
        own && number
          ? {name: own, number, end: start + number.length}
          : labelAt(names, source, start)
      if (!label || label.name.key === 'headings') continue
      const {name, end} = label
      return {
        key: name.key,
        start,
        end,
        number: label.number,
        name,
        separator: undefined,
        whole: {start, end},
        cuts: [],
        obstacle: 'it is in a component or shortcode of the site'
      }
    }
    return []
  })
}

const unknownLabel = new RegExp(
  String.raw`(?!(?:step|option|version|note|tip)\b)\p{L}{1,20}\.?[ \u00a0]?(?=\d)${numberPattern}(?=[*_]*[.:：]|\s)`,
  'iuy'
)

/** What looks like a caption, as it is emphasized and beside an element, but has an unknown name. */
export function unknownCaptions({tree, text, names}: Document): Span[] {
  const found: Span[] = []
  visit(tree, 'paragraph', (node, index = 0, parent) => {
    const start = skip(/(?:[*_]|<(?:center|em|i|b|p|div)\b[^<>]*>)*/y, text, spanOf(node).start)
    const label = start > spanOf(node).start && matchAt(unknownLabel, text, start)?.[0]
    const sides = [parent?.children[index - 1], parent?.children[index + 1]]
    if (label && !labelAt(names, text, start) && sides.some((side) => side && kindOf(side, text)))
      found.push({start, end: start + label.length})
  })
  return found
}
