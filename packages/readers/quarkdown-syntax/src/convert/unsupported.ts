// Messages about calls within a line that stay as text.
import type {Page} from '@remark-numbering/core'
import type {Nodes} from 'mdast'
import type {InlineCall} from '../syntax/index.js'

const lookAhead = 300

/** The source is preferred, as MDX takes braces out of the text. */
function textAfter(page: Page, call: InlineCall, next: Nodes | undefined): string {
  const start = call.position?.end
  if (start?.offset && page.sourceOf(call) === call.value)
    return page.sourceOf({position: {start, end: {...start, offset: start.offset + lookAhead}}})
  return next?.type === 'text' ? next.value.slice(0, lookAhead) : ''
}

/** Reports a call that goes on with `::other`. */
export function isChained(
  page: Page,
  call: InlineCall,
  next: Nodes | undefined,
  isKnown: boolean
): boolean {
  const after = textAfter(page, call, next)
  if (!/^(?: ?\w*:?\{[^{}]*\})+::[a-z]/i.test(after) && !(isKnown && /^::[a-z]/i.test(after)))
    return false
  const reason = `Cannot read the chained call after \`${call.value}\`, so it stays as text`
  page.warn('unknown-function', reason, call)
  return true
}

/** In Quarkdown, a call with a caption or an id uses up a number, and so may an included file. */
export function hintOfLostNumbers(page: Page, call: InlineCall, next: Nodes | undefined): void {
  const after = textAfter(page, call, next)
  const includes = /^\.include(?:all)?$/.test(call.value) && /^ ?\{[^{}]*\.(?:qd|md)\}/.test(after)
  if (!includes && !/^(?: ?\w*:?\{[^{}]*\})*? ?(?:caption|ref):\{/.test(after)) return
  const advice = includes ? 'make the files a book' : 'write its content in Markdown'
  const reason = `Unexpected call \`${call.value}\`, which stays as text, so later numbers may differ from Quarkdown’s; ${advice}`
  page.hint('unknown-function', reason, call)
}
