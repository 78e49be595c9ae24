import {idMarkOf} from '@remark-numbering/core'
import {visit} from 'unist-util-visit'
import type {Document, Page, Section} from '../types.js'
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
    isLive: hasOurSyntax(document, sections)
  }
}

/** A heading's id is no sign, as many sites have those, unless it is the slug of a former number. */
function hasOurSyntax({tree, counted}: Document, sections: readonly Section[]): boolean {
  let found =
    sections.some(({ownId = '', typed}) => !typed && /^\d/.test(ownId)) ||
    counted.some(({key, id}) => id !== undefined && (key === 'tables' || key === 'code'))
  visit(tree, (node, _index, parent) => {
    const mark = idMarkOf(node)
    found ||=
      node.type.endsWith('Directive') ||
      Boolean(mark && (mark.unnumbered || parent?.type !== 'heading'))
  })
  return found
}
