import {
  block,
  label,
  type NumberingBlock,
  phrase,
  propertiesOf,
  type Spot,
  span,
  text
} from '@remark-numbering/core'
import type {Context} from '@remark-numbering/core/internal'
import type {Paragraph, PhrasingContent} from 'mdast'
import type {CitedBook} from './book.js'
import {nodesOf, type Writer} from './format/nodes.js'
import type {Written} from './format/text.js'
import {type Citation, type Cite, readCitation} from './read/citation.js'
import type {Sources} from './read/sources.js'
import type {NumberingCitation} from './syntax.js'

export interface Scene extends Pick<Context, 'host' | 'messages' | 'page'> {
  sources: Sources
  book: CitedBook
}

/** Gives the nodes for what may be a citation. `written` is the part of it that cites works. */
export function renderCitation(
  scene: Scene,
  node: NumberingCitation,
  written: Written | undefined,
  spot: Spot
): PhrasingContent[] {
  const {cites, isInText} = readCitation(node.value) as Citation
  const others = cites.filter((cite) => scene.book.meaningOf(cite) !== 'work')
  if (isInText && !written && !scene.book.meaningOf(cites[0] as Cite)) return [text(node.value)]
  const parts = [
    ...(written ? [ofWorks(scene, node, written, spot)] : []),
    ...others.map(
      (cite) => ofElement(scene, cite, node, spot) ?? ofUnknown(scene, cite, node, spot)
    )
  ]
  // The style has failed, or the citation is in a partial. Each has its own message.
  if (parts.length === 0) return [text(node.value)]
  return parts.flatMap((part, index) => (index > 0 ? [text(' '), ...part] : part))
}

function ofWorks(
  {page, book}: Scene,
  node: NumberingCitation,
  {html, author}: Written,
  {inLink}: Spot
): PhrasingContent[] {
  const writer: Writer = {
    hrefOf: inLink ? undefined : (key) => `${book.listPage}#ref-${encodeURIComponent(key)}`,
    parse: (markdown) => page.parseInline(markdown, node)
  }
  const part = node.data?.numberingPart
  const shown = part
    ? part === 'author'
      ? author
      : html
    : [author, html].filter(Boolean).join(' ')
  return [phrase('span', {className: ['numbering-citation']}, nodesOf(shown ?? '', writer))]
}

function ofElement(
  {page, book}: Scene,
  cite: Cite,
  node: NumberingCitation,
  spot: Spot
): PhrasingContent[] | undefined {
  const target = book.meaningOf(cite) === 'element' && page.find(cite.key, spot, node)
  if (!target) return undefined
  const children = target.number === undefined ? page.quote(target, spot) : label(target)
  const data = {hProperties: {className: ['numbering-ref']}}
  const link: PhrasingContent[] = spot.inLink
    ? children
    : [{type: 'link', url: page.href(target), children, data}]
  const [before, after] = [cite.prefix, cite.suffix].map((markdown) =>
    page.parseInline(markdown, node)
  )
  const gap = (needed: boolean): PhrasingContent[] => (needed ? [text(' ')] : [])
  return [
    ...(before ?? []),
    ...gap(cite.prefix !== ''),
    ...link,
    ...gap(/^\s/.test(cite.suffix)),
    ...(after ?? [])
  ]
}

function ofUnknown(
  {page, messages, sources}: Scene,
  {key, source}: Cite,
  node: NumberingCitation,
  {titleOf}: Spot
): PhrasingContent[] {
  // The page of a title reports its faults.
  if (!titleOf) {
    const {keys} = sources.bibliography
    const advice = keys.has(key)
      ? ', as its entry cannot be read'
      : messages.suggest(key, () => keys) || '; add it to the bibliography'
    page.warn('unknown-citation', `Unexpected citation of unknown key \`${key}\`${advice}`, node)
  }
  return [span(`[${source.trim()}]`, {className: ['numbering-missing']})]
}

/** Fills the list of works. The faults of the files and the style are reported with it. */
export function renderList({page, host, book, sources}: Scene, list: NumberingBlock): void {
  const {entries, error, missingLanguage} = book.formatted
  const writer: Writer = {hrefOf: () => '', parse: (markdown) => [text(markdown)]}
  for (const {key, html} of entries) {
    const line: Paragraph = {type: 'paragraph', children: nodesOf(html, writer)}
    const entry = block('div', {className: ['csl-entry']}, [line])
    host.setId(entry, `ref-${key}`, true)
    list.children.push(entry)
  }
  Object.assign(propertiesOf(list), {
    className: ['numbering-bibliography'],
    role: 'doc-bibliography'
  })

  for (const {reason, isHint} of sources.bibliography.faults)
    page[isHint ? 'hint' : 'warn']('invalid-bibliography', reason)
  if (error)
    page.warn(
      'invalid-bibliography',
      `Cannot format citations in the style \`${sources.settings.csl}\`: ${error}`
    )
  if (missingLanguage) {
    const reason = `Citation.js has no words for \`${missingLanguage}\`, so citations have English ones; give them in a \`<locale>\` of the style`
    page.hint('unsupported-language', reason)
  }
}
