import type {Page, Resolvers, Target} from '@remark-numbering/core'
import {referenceList} from './lists.js'
import {missing, reference} from './render.js'
import {plainStyle, readReference} from './syntax.js'

export function resolvers(page: Page): Resolvers {
  return {
    ':ref'(node, spot) {
      // Without a label it came from the pipeline's own `remark-directive`, and is not ours.
      if (node.children.length === 0) return undefined
      const {ids, style} = readReference(page, node, spot)
      const context = {page, spot, style}
      const refer = (id = ''): Target | undefined => page.refer(id, spot, node)
      if (ids.length > 1) return referenceList(context, ids.map(refer))
      const target = refer(ids[0])
      return target ? reference(context, target) : [missing()]
    },
    link(node, spot) {
      const target = node.children.length === 0 && page.follow(node.url, spot, node)
      if (!target) return undefined
      const nodes = reference({page, spot, style: plainStyle}, target)
      if (node.title && nodes[0]?.type === 'link') nodes[0].title = node.title
      return nodes
    }
  }
}
