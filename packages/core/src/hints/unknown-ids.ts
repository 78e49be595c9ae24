import type {CollectedPage} from '../plugin/service.js'
import {idMarkOf} from '../syntax/id-marks.js'
import type {Place} from '../tree/place.js'
import type {Hints} from './types.js'

function importsPartial(node: {type: string; value?: string}): boolean {
  return node.type === 'mdxjsEsm' && /\.mdx?['"]/.test(node.value ?? '')
}

/** The first line on which each id stands that nothing has taken. */
function linesOfStrays(suspects: readonly Place[]): Map<string | undefined, number | undefined> {
  return new Map(
    suspects.toReversed().map(({node}) => [idMarkOf(node)?.id, node.position?.start.line])
  )
}

/** Gives the end of the message about an unknown id, where "add it" would mislead. */
export function adviserOnIds(
  {
    page,
    host,
    reservedIds,
    suspects,
    hints
  }: CollectedPage & {suspects: readonly Place[]; hints: readonly Hints[]},
  isInBook: boolean
): (id: string) => string | undefined {
  let strays: ReturnType<typeof linesOfStrays> | undefined
  let hasPartial: boolean | undefined

  return (id) => {
    const advice = hints.map((plugin) => plugin.unknownId?.(id)).find(Boolean)
    if (advice) return `; ${advice}`
    if (reservedIds.has(id))
      return `; an element that is not numbered has it, so link with \`[text](#${id})\``
    if (/\.(?:mdx?|qmd|Rmd|markdown)(?:#|$)|\//.test(id) && !(isInBook && id.includes('#'))) {
      return isInBook
        ? '; the book has no such page, so write a path from this page or from the book’s root'
        : '; a path leads to another page only in a book, so set one up or link with `[text](path)`'
    }
    strays ??= linesOfStrays(suspects)
    const line = strays.get(id)
    if (line)
      return `; nothing takes the \`{#${id}}\` on line ${line + host.cutLines()}, so move it after a heading, a caption or a formula`
    hasPartial ??= !isInBook && page.tree.children.some(importsPartial)
    return hasPartial
      ? `; add \`{#${id}}\` to its target, or if that is in an imported file, move it into this one`
      : undefined
  }
}
