// The references that the core finds in a page, and the mentions that they were typed as.
import type {Books} from '@remark-numbering/book/internal'
import {type CountedPage, type FoundReference, renderPage} from '@remark-numbering/core/internal'
import type {RootContent} from 'mdast'
import type {Position} from 'unist'
import {followLinks, linksIn} from './links.js'
import {distanceOf, idIn, type Mention, type Span} from './mentions.js'

interface Found extends FoundReference {
  /** What the core has put in its place. */
  nodes?: RootContent[] | undefined
  /** Where it is known. */
  spelling?: 'attribute' | 'link' | 'directive'
}

/** Renders a page, which puts its messages on its file, and gives all that it refers to. */
export function renderAndFind(books: Books, counted: CountedPage): Found[] {
  const {references, page, settings} = counted
  const links = linksIn(page.tree)
  // Counting has looked up only attributes, such as `of`.
  const found = references.map((one): Found => ({...one, spelling: 'attribute'}))
  renderPage({...counted, settings: {...settings, strict: false, log: false}}, (nodes) => {
    for (const reference of references.slice(found.length)) found.push({...reference, nodes})
  })
  // What is looked up after that is a reference in raw HTML, or a near miss in another spelling.
  for (const late of references.slice(found.length)) found.push({...late, spelling: 'directive'})
  const linked = followLinks(links, books, counted)
  return [...found, ...linked.map((one): Found => ({...one, spelling: 'link'}))]
}

/** In the order of the text. The references with the narrowest place choose their mention first. */
export function pairWithMentions(
  all: readonly Found[],
  mentions: readonly Mention[],
  spanOf: (position: Position | undefined) => Span | undefined
): Array<{found: Found; mention: Mention}> {
  const free = new Map<string, Set<Mention>>()
  for (const mention of mentions)
    free.set(mention.id, (free.get(mention.id) ?? new Set<Mention>()).add(mention))
  return all
    .flatMap((found) => {
      const span = spanOf(found.position)
      return span ? {found, span, length: span.end - span.start} : []
    })
    .sort((a, b) => a.length - b.length)
    .flatMap(({found, span}) => {
      const alike = free.get(idIn(found.name)) ?? new Set()
      const first = mentionOf(found, span, [...alike])
      if (!first) return []
      // The core looks up `:ref[a,a]` only once.
      const taken = [...alike].filter(
        ({whole, page}) => whole === first.whole && (page ?? '') === (first.page ?? '')
      )
      for (const mention of taken) alike.delete(mention)
      return taken.map((mention) => ({found, mention}))
    })
    .sort((a, b) => a.mention.start - b.mention.start)
}

function mentionOf({spelling}: Found, span: Span, alike: Mention[]): Mention | undefined {
  const sure = ({isDoubtful}: Mention): boolean => !isDoubtful
  // An element's braces may stand outside its place.
  if (spelling === 'attribute') {
    const attributes = alike.filter((mention) => mention.spelling === spelling && sure(mention))
    return attributes.sort((a, b) => distanceOf(a, span) - distanceOf(b, span))[0]
  }
  const inside = alike.filter(
    (mention) =>
      mention.spelling !== 'attribute' && span.start <= mention.start && mention.start < span.end
  )
  // The core may have found the same link, and taken its mention.
  if (spelling) return inside.find((mention) => mention.spelling === spelling && sure(mention))
  return inside.find(sure) ?? inside[0]
}
