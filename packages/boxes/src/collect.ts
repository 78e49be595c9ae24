import {
  type Collectors,
  capitalized,
  type NumberingBlock,
  type Page,
  partsOf,
  type Target,
  text
} from '@remark-numbering/core'
import leven from 'leven'
import type {Nodes} from 'mdast'
import {aside} from './aside.js'
import {takeAlertMarker} from './syntax.js'

export interface Found {
  node: NumberingBlock
  target: Target
  /** Its title is its own, and not the name of its type. */
  hasTitle: boolean
}

export function collectors(page: Page, alerts: boolean, found: Found[]): Collectors {
  return {
    ':::box'(directive, place) {
      const {id, classes = [], values} = page.readAttributes(directive, ['type'], directive)
      const {title: own, body} = partsOf(directive)
      const type = values.type?.trim().toLowerCase()
      const name = type && page.language.word(type)
      if (type && !name) hintAtMistypedType(page, type, directive)
      const title = own.length === 0 && name ? [text(name)] : own
      const node = aside({type, title, classes, body})
      const term = directive.data?.numberingTerm
      const item = term ? {key: `${term}s`, term} : {key: 'boxes', counted: false}
      if (id)
        found.push({
          node,
          target: page.add({...item, id, title}, directive),
          hasTitle: own.length > 0
        })
      page.replace(place, node)
    },
    blockquote(quote, place) {
      const type = alerts ? takeAlertMarker(quote) : undefined
      if (!type) return
      const name = page.language.word(type) ?? capitalized(type)
      page.replace(place, aside({type, title: [text(name)], classes: [], body: quote.children}))
    }
  }
}

const types = ['note', 'tip', 'important', 'warning', 'error', 'caution']

/** A site may style types of its own, so only one that is close to ours is a slip. */
function hintAtMistypedType(page: Page, type: string, at: Nodes): void {
  const meant = types.find((known) => leven(type, known) <= (known.length > 4 ? 2 : 1))
  if (meant && meant !== type)
    page.hint('near-miss', `Unexpected box type \`${type}\`; did you mean \`${meant}\`?`, at)
}
