import type {Survey} from '../plugin/service.js'
import {idMarkOf} from '../syntax/id-marks.js'
import type {Place} from '../tree/place.js'

/** The end of the message about an unknown id, where "add it" would mislead. */
export function adviceOnId(
  {page, host, reservedIds, suspects}: Survey & {suspects: readonly Place[]},
  id: string,
  isInBook: boolean
): string | undefined {
  if (reservedIds.has(id))
    return `; an element that is not numbered has it, so link with \`[text](#${id})\``
  if (/\.(?:mdx?|qmd|Rmd|markdown)(?:#|$)|\//.test(id) && !(isInBook && id.includes('#'))) {
    return isInBook
      ? '; the book has no such page, so write a path from this page or from the book’s root'
      : '; a path leads to another page only in a book, so set one up or link with `[text](path)`'
  }
  // Bounded, as a page may have as many unknown ids as suspects.
  const stray = suspects.slice(0, 500).find(({node}) => idMarkOf(node)?.id === id)?.node.position
  if (stray) {
    const line = stray.start.line + host.cutLines()
    return `; nothing takes the \`{#${id}}\` on line ${line}, so move it after a heading, a caption or a formula`
  }
  const importsPartial = (node: {type: string; value?: string}): boolean =>
    node.type === 'mdxjsEsm' && /\.mdx?['"]/.test(node.value ?? '')
  return !isInBook && page.tree.children.some(importsPartial)
    ? `; add \`{#${id}}\` to its target, or if that is in an imported file, move it into this one`
    : undefined
}
