import {idMarkOf} from '@remark-numbering/core'
import {visit} from 'unist-util-visit'
import {type Span, sorted} from '../edits.js'
import type {Counted, Document, Page, Section} from '../types.js'
import {bystanders} from './captions/bystanders.js'
import {findCaptions} from './captions/index.js'
import {findMentions} from './mentions.js'
import {findSections} from './sections.js'
import {findTags} from './tags.js'
import {labelsIn, unknownCaptions} from './unconverted.js'

/** Finds all that is typed in a document. */
export function findTyped(document: Document): Page {
  const sections = findSections(document)
  const captions = findCaptions(document)
  const labels = sorted([...sections.flatMap(({typed}) => typed ?? []), ...captions])
  const others = bystanders(document, captions)
  return {
    ...document,
    sections,
    anchors: anchorsOf(document, sections),
    captions,
    bystanders: others,
    tags: findTags(document),
    mentions: findMentions(document, labels, historyIn(sections)),
    labels: labelsIn(document.frontMatter, document.names),
    unknownCaptions: unknownCaptions(document),
    isLive: hasOurSyntax(document, sections, others)
  }
}

/** What stands under a heading such as "Revisions", and may speak of an earlier edition. */
function historyIn(sections: readonly Section[]): Span[] {
  const title = /(?:^|\d-)(?:revisions|change-?log|(?:document|revision|version|change)-history)$/
  return sections.flatMap(({anchor, end}, index) =>
    title.test(anchor) ? {start: end, end: sections[index + 1]?.start ?? Infinity} : []
  )
}

function anchorsOf({text}: Document, sections: readonly Section[]): Page['anchors'] {
  const entries = sections.flatMap((section) => {
    const inHtml = text.slice(section.start, section.end).match(/(?<==")[^"]+(?=")/g) ?? []
    return [section.anchor, ...inHtml].map((anchor): [string, Section] => [anchor, section])
  })
  return new Map(entries.reverse())
}

/** A heading's id is no sign, as many sites have those, unless it is the slug of a former number. */
function hasOurSyntax(
  {tree}: Document,
  sections: readonly Section[],
  others: readonly Counted[]
): boolean {
  let found = sections.some(({former}) => former) || others.some(({mayBePlain}) => !mayBePlain)
  visit(tree, (node, _index, parent) => {
    const mark = idMarkOf(node)
    found ||=
      node.type.endsWith('Directive') ||
      Boolean(mark && (mark.unnumbered || parent?.type !== 'heading'))
  })
  return found
}
