import {
  block,
  type Collectors,
  type NumberingBlock,
  type NumberingPhrase,
  type Page,
  type Place,
  partsOf,
  phrase,
  text,
  valueReader
} from '@remark-numbering/core'
import type {PhrasingContent} from 'mdast'
import type {Directives} from 'mdast-util-directive'

declare module 'mdast' {
  interface Data {
    /** The plugin for numbered blocks puts those of a key into this element. */
    numberingBodies?: {key: string; scope: 'page' | 'book'}
  }
}

export interface Found {
  nav: NumberingBlock
  title: NumberingPhrase
  key: string
  scope: 'page' | 'book'
  maxDepth: number
  /** It has no title of the author's. */
  isNamedByKey: boolean
  /** It shows the elements themselves, in place of links to them. */
  hasBodies: boolean
}

const defaultDepth = '3'
/** Each repeats the page's titles, so their number is bounded. */
const maxLists = 100

function asksForBodies({attributes}: Directives): boolean {
  return typeof attributes?.bodies === 'string' && !/^(?:false|no)$/i.test(attributes.bodies)
}

export function collectors(page: Page, found: Found[]): Collectors {
  function add(
    place: Place<Directives>,
    key: string,
    titleNodes: PhrasingContent[] | undefined,
    attributeNames: string[]
  ): void {
    const {node} = place
    const read = valueReader((reason) => page.warn('invalid-setting', reason, node))
    const attributes = node.attributes ?? {}
    read.keys(attributes, `\`::${node.name}\` attribute`, attributeNames)
    const scope = read.keyword(attributes.scope ?? 'page', 'scope', ['page', 'book']) ?? 'page'
    const maxDepth =
      read.integer(attributes.maxdepth ?? defaultDepth, 'maxdepth', [1, 99]) ?? Number(defaultDepth)

    const title = phrase('p', {className: ['numbering-title']}, titleNodes ?? [])
    const hasBodies = node.name === 'listof' && asksForBodies(node)
    const nav = hasBodies
      ? block('div', {className: ['numbering-bodies']}, [title])
      : block('nav', {className: ['numbering-contents']}, [title])
    page.replace(place, nav)
    if (found.length < maxLists) {
      found.push({nav, title, key, scope, maxDepth, isNamedByKey: !titleNodes, hasBodies})
      if (hasBodies) nav.data = {...nav.data, numberingBodies: {key, scope}}
    } else
      page.warn(
        'limit',
        `Unexpected list of contents after ${maxLists} on one page; it stays empty`,
        node
      )
  }

  return {
    '::tableofcontents'(node, place) {
      const {title} = partsOf(node)
      const fallback = text(page.language.word('tableofcontents') ?? 'Table of Contents')
      const given = node.attributes?.title
      const byAttribute = typeof given === 'string' ? page.parseInline(given, node) : [fallback]
      add(place, 'headings', title.length > 0 ? title : byAttribute, ['maxdepth', 'scope', 'title'])
    },
    '::listof'(node, place) {
      const key = partsOf(node).label
      if (!key) {
        page.warn(
          'invalid-setting',
          'Unexpected `::listof` without a key, expected one like `::listof[figures]`',
          node
        )
        return page.remove(place)
      }
      const given = node.attributes?.title
      page.expectKey(key, node)
      const isTitled = typeof given === 'string' && (given !== '' || asksForBodies(node))
      const title = isTitled ? page.parseInline(given, node) : undefined
      add(place, key, title, ['maxdepth', 'scope', 'title', 'bodies'])
    }
  }
}
