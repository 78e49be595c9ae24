import type {Syntax} from '@remark-numbering/core'
import type {List, ListItem} from 'mdast'
import type {Handle} from 'mdast-util-to-markdown'

declare module 'mdast' {
  interface Data {
    /** What a numbered block asks of the lists in it. */
    numberingLists?: {format: string | undefined; areLines: boolean}
  }
  interface ListItemData {
    /** It was typed `1.` after a higher number. */
    numberingRestart?: boolean
  }
}

const lastTyped = new WeakMap<object, number>()

/** Writes each series from its own first number, as the default would count straight on. */
const list =
  (serialize: Handle): Handle =>
  (node: List, parent, state, info) => {
    const series: ListItem[][] = []
    for (const item of node.children) {
      if (series.length === 0 || item.data?.numberingRestart) series.push([])
      series.at(-1)?.push(item)
    }
    if (series.length < 2) return serialize(node, parent, state, info)

    const {bulletLastUsed, options} = state
    state.options = {...options, incrementListMarker: true}
    const parts = series.map((children, index) => {
      state.bulletLastUsed = bulletLastUsed
      return serialize(
        {...node, children, start: index === 0 ? node.start : 1},
        parent,
        state,
        info
      )
    })
    state.options = options
    return parts.join(node.spread ? '\n\n' : '\n')
  }

export const syntax: Syntax = {
  marks: {list: /[\r\n][\t >]*0*1[.)]/},
  fromMarkdown: {
    exit: {
      // The tree keeps only a list's first number.
      listItemValue(token) {
        const item = this.stack.at(-1) as ListItem
        const parent = this.stack.at(-2) as List
        const typed = Number(this.sliceSerialize(token))
        if (typed === 1 && (lastTyped.get(parent) ?? 0) > 1)
          item.data = {...item.data, numberingRestart: true}
        lastTyped.set(parent, typed)
      }
    }
  },
  rewrite: {list}
}
