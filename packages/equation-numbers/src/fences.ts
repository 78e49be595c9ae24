// GitHub and GitLab spell a display formula as a code fence with the language `math`.
import {type Page, readIdMark} from '@remark-numbering/core'
import {mathNode} from './nodes.js'
import {hasLabel} from './rows.js'
import {scanTex} from './tex/scan.js'

/** Makes formulas of those that have an id, before the walk could take them for listings. */
export function readMathFences(page: Page): void {
  for (const place of page.select('code')) {
    const {node} = place
    if (node.type !== 'code' || !node.lang?.startsWith('math')) continue
    const meta = `${node.lang} ${node.meta ?? ''}`.slice('math'.length).trim()
    const {value, position} = node
    if (meta ? readIdMark(meta) : hasLabel(scanTex(value)))
      page.replace(place, mathNode('math', value, {type: 'math', value, meta, position}))
  }
}
