import {idMarkOf} from '@remark-numbering/core'
import {visit} from 'unist-util-visit'
import type {Caption, Document, Page, Section} from '../types.js'
import {bystanders} from './bystanders.js'
import {findCaptions} from './captions.js'
import {findMentions} from './mentions.js'
import {findSections} from './sections.js'
import {findTags} from './tags.js'

/** Finds all that is typed in a document. */
export function findTyped(document: Document): Page {
  const sections = findSections(document)
  const captions = findCaptions(document)
  const labels = [...sections.flatMap(({typed}) => typed ?? []), ...captions]
  return {
    ...document,
    sections,
    captions,
    tags: findTags(document),
    mentions: findMentions(document, labels),
    isLive: hasOurSyntax(document, sections, captions)
  }
}

/** A heading's id is no sign, as many sites have those, unless it is the slug of a former number. */
function hasOurSyntax(
  {tree, counted}: Document,
  sections: readonly Section[],
  captions: Caption[]
): boolean {
  let found =
    sections.some(({ownId = '', typed}) => !typed && /^\d/.test(ownId)) ||
    (['figures', 'tables', 'code', 'equations'] as const).some((key) =>
      bystanders({captions, counted}, key).some(({id}) => id !== undefined)
    )
  visit(tree, (node, _index, parent) => {
    const mark = idMarkOf(node)
    found ||=
      node.type.endsWith('Directive') ||
      Boolean(mark && (mark.unnumbered || parent?.type !== 'heading'))
  })
  return found
}
