// Adds to the book's index what a page cites.
import {block, type Collectors, type NumberingBlock} from '@remark-numbering/core'
import type {Context} from '@remark-numbering/core/internal'
import type {Nodes} from 'mdast'
import type {} from 'mdast-util-mdx'
import {keysIn} from './read/citation.js'
import type {NumberingCitation} from './syntax.js'

export const dataKey = 'citations'

/** A page adds its citations and lists in reading order, and then one value for itself. */
export type Datum =
  | {type: 'citation'; source: string; note?: number | undefined}
  | {type: 'list'}
  | {type: 'page'; ids: string[]; uncited: string[]; notes: number; language?: string | undefined}

export interface Found {
  citations: NumberingCitation[]
  /** The place for the list of works, if the page gives one. */
  list?: NumberingBlock
}

export const emptyList = (): NumberingBlock => block('div', {id: 'refs'}, [])

export function collectors({page, document, elements}: Context, found: Found): Collectors {
  const add = (datum: Datum): void => page.addData(dataKey, datum)
  let notes = 0
  let note: number | undefined

  function takeList(list: NumberingBlock): void {
    if (found.list) {
      const reason = 'Unexpected second list of cited works on this page; it stays empty'
      delete list.data?.hProperties?.id
      page.hint('duplicate-id', reason, list)
    } else add({type: 'list'})
    found.list ??= list
  }

  return {
    numberingCitation(node, {parent, index}) {
      if (node.data?.numberingPart === 'author') return
      takeLocator(node, parent?.node.children[index + 1])
      found.citations.push(node)
      add({type: 'citation', source: node.value, note})
    },
    footnoteDefinition() {
      note = ++notes
      return () => {
        note = undefined
      }
    },
    '::bibliography': (_node, place) => page.replace(place, emptyList()),
    html({value}, place) {
      if (/^<div id=["']refs["'][^<>]*>\s*<\/div>$/.test(value)) page.replace(place, emptyList())
    },
    mdxJsxFlowElement({name, attributes, children}, place) {
      const isRefs = attributes.some(
        (one) => 'name' in one && one.name === 'id' && one.value === 'refs'
      )
      if (name === 'div' && isRefs && children.length === 0) page.replace(place, emptyList())
    },
    numberingBlock(node) {
      if (node.data?.hProperties?.id === 'refs') takeList(node)
    },
    root: () => () => {
      const ids = elements.records.flatMap(({item}) => item.id ?? [])
      const uncited = keysIn(String(document.frontMatter('nocite')?.value ?? ''))
      add({type: 'page', ids, uncited, notes, language: page.language.tag})
    }
  }
}

/** In `@a [p. 3]` the brackets are part of the citation. */
export function takeLocator(node: NumberingCitation, next: Nodes | undefined): void {
  if (next?.type !== 'text' || node.value.endsWith(']')) return
  const [locator = ''] = /^\s\[[^[\]^][^[\]]*\]/.exec(next.value) ?? []
  node.value += locator
  next.value = next.value.slice(locator.length)
}
