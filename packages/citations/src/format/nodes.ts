// The HTML of citeproc-js becomes nodes, so that it works in MDX and an entry's text stays text.
import {phrase, text} from '@remark-numbering/core'
import {htmlPieces} from '@remark-numbering/raw-html'
import type {PhrasingContent} from 'mdast'

/** An author's Markdown passes through the library between these private characters. */
const [opening, closing] = ['\ue000', '\ue001']
const passed = new RegExp(`${opening}([\\da-f]*)${closing}`)

/** The text before or after a key, for the library. It sees the punctuation at both ends. */
export function affixFor(markdown: string): string {
  if (!/[*_`$<>&\\~^\d]/.test(markdown)) return markdown
  const [, start, middle = '', end] = /^([\s,;:.]*)(.*?)(\s*)$/s.exec(markdown) ?? []
  return start + opening + Buffer.from(middle).toString('hex') + closing + end
}

export interface Writer {
  /** The address of an entry, if the text may have links. */
  hrefOf?: ((key: string) => string) | undefined
  parse(markdown: string): PhrasingContent[]
}

/** The library takes any other address for a DOI. */
const isAddress = /^(?!https:\/\/doi\.org\/(?!10[./]))(?:https?|mailto):/i
const styles = /^(?:font-(?:style|variant|weight)|text-decoration):[\w-]+;?$/

/** The node for one of the library's tags. Of any other, only the content stays. */
function nodeFor(
  name: string,
  attributes: ReadonlyMap<string, string>,
  children: PhrasingContent[],
  {hrefOf}: Writer
): PhrasingContent[] {
  const [url = '', key, style = '', className = ''] = ['href', 'key', 'style', 'class'].map((one) =>
    attributes.get(one)
  )
  if (name === 'i') return [{type: 'emphasis', children}]
  if (name === 'b') return [{type: 'strong', children}]
  if (name === 'sup' || name === 'sub') return [phrase(name, {}, children)]
  if (name === 'span' && styles.test(style)) return [phrase('span', {style}, children)]
  if (name === 'div' && /^csl-(?!entry)[\w-]+$/.test(className))
    return [phrase('span', {className: [className]}, children), text(' ')]
  if (!hrefOf || children.length === 0) return children
  if (name === 'a' && isAddress.test(url)) return [{type: 'link', url, children}]
  if (name !== 'cite' || !key) return children
  const data = {hProperties: {role: 'doc-biblioref'}}
  return [{type: 'link', url: hrefOf(decodeURIComponent(key)), children, data}]
}

export function nodesOf(html: string, writer: Writer): PhrasingContent[] {
  const pieces = htmlPieces(html.trim().replace(/>\s*\n\s*</g, '><')).values()
  const readUntilEnd = (own: Writer): PhrasingContent[] => {
    const nodes: PhrasingContent[] = []
    for (const {name, text: value, attributes} of pieces) {
      if (name.startsWith('/')) break
      // A link cannot hold another.
      const inner = name === 'cite' || name === 'a' ? {...own, hrefOf: undefined} : own
      if (name) nodes.push(...nodeFor(name, attributes, readUntilEnd(inner), own))
      else nodes.push(...textsOf(value, own))
    }
    return nodes
  }
  return readUntilEnd(writer)
}

function textsOf(value: string, {parse}: Writer): PhrasingContent[] {
  return value
    .split(passed)
    .flatMap((part, index) => (index % 2 ? parse(Buffer.from(part, 'hex').toString()) : text(part)))
}

export function plainText(html: string): string {
  return htmlPieces(html)
    .map((piece) => piece.text)
    .join('')
    .replace(/\s+/g, ' ')
    .trim()
}
