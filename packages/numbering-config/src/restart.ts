import {type Place, partsOf} from '@remark-numbering/core'
import type {Context, CounterStyle} from '@remark-numbering/core/internal'
import type {Directives} from 'mdast-util-directive'
import {compile} from './formats.js'
import {readFormat} from './layer.js'

/** Reads `::restart[key]{format=S1}`. */
export function restart(
  {page, elements, messages}: Context,
  place: Place<Directives>,
  symbols: ReadonlyMap<string, CounterStyle>
): void {
  const {node} = place
  const key = partsOf(node).label
  page.remove(place)
  if (!key) {
    const reason = 'Unexpected `::restart` without a key, expected one like `::restart[figures]`'
    page.warn('invalid-setting', reason, node)
    return
  }

  const {format: typed, ...others} = node.attributes ?? {}
  for (const name of Object.keys(others)) {
    const reason = `Unexpected attribute \`${name}\`, which does nothing; \`::restart\` takes only \`format\``
    page.hint('ignored-attribute', reason, node)
  }
  const hint = (reason: string): void => messages.hint('ignored-attribute', reason, node)
  const [entry] = typeof typed === 'string' ? readFormat(key, typed, hint) : []
  if (entry && typeof entry.format !== 'string')
    hint(`Unexpected \`format=${typed}\`, which does nothing; write a format such as \`S1\``)
  const format = entry && compile(page.hint, {...entry, at: node}, symbols)
  elements.addMark({type: 'restart', key, format})
  page.expectKey(key, node)
}
