import type {Transform} from '@remark-numbering/core'
import {registerService} from '@remark-numbering/core/internal'
import type {Code, Nodes, Root} from 'mdast'
import type {Processor} from 'unified'
import {visit} from 'unist-util-visit'

const isTab = (node: Nodes | undefined): node is Code =>
  node?.type === 'code' && /(?:^|\s)tab=/.test(node.meta ?? '')

/** Each fence with `tab=` that Fumadocs would put in one group with the next node, and that node. */
function joinedTabs(tree: Root): Map<Code, Code> {
  const joined = new Map<Code, Code>()
  visit(tree, 'code', (node, index = 0, parent) => {
    const next = parent?.children[index + 1]
    if (isTab(node) && isTab(next)) joined.set(node, next)
  })
  return joined
}

/** Gives a hint where a caption has taken a fence out of its group of tabs. */
export function remarkSplitTabs(this: Processor): Transform | undefined {
  return registerService(this, {
    name: 'fumadocs-tabs',
    phases(page) {
      let before = new Map<Code, Code>()
      return {
        configure() {
          before = joinedTabs(page.tree)
        },
        finish() {
          const after = before.size > 0 ? joinedTabs(page.tree) : before
          const split = [...before.keys()].find((node) => !after.has(node))
          const reason =
            'Unexpected caption or id on a fence with `tab=`, which splits this group of tabs; put `:::figure[Caption]{#id}` round the whole group instead'
          if (split) page.hint('split-tabs', reason, split)
        }
      }
    }
  })
}
