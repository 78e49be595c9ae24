import {
  type Collectors,
  capitalized,
  type NumberingBlock,
  type Page,
  partsOf,
  type Target,
  text
} from '@remark-numbering/core'
import {aside} from './aside.js'
import {takeAlertMarker} from './syntax.js'

export interface Found {
  node: NumberingBlock
  target: Target
}

export function collectors(page: Page, alerts: boolean, found: Found[]): Collectors {
  return {
    ':::box'(directive, place) {
      page.checkAttributes(directive)
      const {title: own, id, classes, body} = partsOf(directive)
      const type = directive.attributes?.type?.trim().toLowerCase()
      const name = type && page.language.word(type)
      const title = own.length === 0 && name ? [text(name)] : own
      const node = aside({type, title, classes, body})
      if (id)
        found.push({node, target: page.add({key: 'boxes', id, title, counted: false}, directive)})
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
