import {type Page, propertiesOf, type Resolvers, text} from '@remark-numbering/core'
import type {Collected} from './collect.js'
import {moveIdInside} from './fold.js'
import {frameOf} from './frame.js'
import {listedAs, namedByOriginal} from './head.js'
import {numberText} from './inline.js'
import {type Restatement, repeatBodies} from './restate.js'

export function resolvers(page: Page, {numbers}: Collected): Resolvers {
  return {
    numberingOf: ({value}, {titleOf}) => titleOf && namedByOriginal(page, titleOf, value, true),
    numberingHead: ({value, typed}, {titleOf}) => titleOf && listedAs(page, titleOf, value, typed),
    ':number'(node) {
      const target = numbers.get(node)
      if (target) return numberText(target)
      return 'value' in node ? [text(String(node.value))] : undefined
    }
  }
}

export function render(page: Page, {blocks}: Collected): void {
  const restatements: Restatement[] = []
  for (const {node, target, head, title = []} of blocks.values()) {
    if (head) {
      const frame = frameOf(page, target, head, title)
      // The first child held the title. The array stays as it is, for any block that restates this.
      const body = node.children.slice(1)
      const {original} = target
      if (original && target.item.follows?.repeats) {
        propertiesOf(node).dataBlock = original.item.term ?? target.item.term
        if (body.length === 0 && target.item.follows.attribute === 'restates')
          restatements.push({node, original, frame})
      }
      node.children = frame(body)
    }
    // Last, as a host may add an anchor to the children.
    page.mark(target, node)
  }
  repeatBodies(page, restatements)
  for (const {node, head} of blocks.values()) if (head?.isFolded) moveIdInside(node)
}
