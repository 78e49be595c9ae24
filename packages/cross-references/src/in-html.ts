// References in the text of raw HTML, such as a `<summary>` or a `<td>`.
import type {Page} from '@remark-numbering/core'
import type {Html, Nodes} from 'mdast'
import {referenceTo} from './lists.js'
import {type Placed, placesIn} from './place.js'
import {readReference} from './syntax.js'
import {typedBetween} from './typed-text.js'

const typedReference = /(?<![\\:]):ref\[[^[\]<>]{1,2000}\](?:\{[^{}\n]{0,200}\})?/g
/** Their text is shown as typed, or cannot hold a link. */
const verbatim = /^(?:code|kbd|math|option|pre|samp|script|style|textarea|title)$/

interface Spelled {
  typed: string
  start: number
  inLink: boolean
  /** The text around it, up to the nearest tags. */
  before: string
  after: string
}

export class HtmlReferences {
  /** For each reference in a node, the HTML that takes its place, if any does. */
  readonly #found = new Map<Html, Array<string | undefined>>()

  constructor(readonly page: Page) {}

  see(node: Html): void {
    if (node.value.includes(':ref[')) this.#found.set(node, [])
  }

  link(): void {
    for (const [node, results] of this.#found) {
      const placeOf = placesIn(this.page, node, node.value)
      for (const spelled of this.#spelledIn(node))
        results.push(this.#resolve(spelled, placeOf(spelled.typed, spelled.start)))
    }
  }

  /** Late, and by a second scan, as other plugins write into the same HTML by their own offsets. */
  write(): void {
    for (const [node, results] of this.#found) {
      let written = ''
      let done = 0
      for (const [index, {typed, start}] of this.#spelledIn(node).entries()) {
        written += node.value.slice(done, start) + (results[index] ?? typed)
        done = start + typed.length
      }
      node.value = written + node.value.slice(done)
    }
  }

  #spelledIn({value}: Html): Spelled[] {
    const found: Spelled[] = []
    let inLink = false
    let skipsTo: string | undefined
    for (const {name, start, text} of this.page.parseHtml(value)) {
      if (name === skipsTo) skipsTo = undefined
      else if (verbatim.test(name)) skipsTo ??= `/${name}`
      if (/^\/?a$/.test(name)) inLink = name === 'a'
      if (skipsTo) continue
      for (const {0: typed, index} of text.matchAll(typedReference)) {
        const [before, after] = [text.slice(0, index), text.slice(index + typed.length)]
        found.push({typed, start: start + index, inLink, before, after})
      }
    }
    return found
  }

  #resolve({typed, inLink, before, after}: Spelled, at: Placed): string | undefined {
    const {page} = this
    const [node, ...rest] = page.parseInline(typed, at)
    if (node?.type !== 'textDirective' || node.data?.numberingSkips || rest.length > 0)
      return undefined
    const spot = {inLink, titleOf: undefined}
    const {ids, style} = readReference(page, node, spot)
    const targets = ids.map((id) => page.find(id, spot, at))
    const unknown = ids[targets.indexOf(undefined)]
    if (unknown === undefined) {
      const context = {page, spot, style, at: node, typed: typedBetween(before, after)}
      return referenceTo(context, targets).map(toHtml).join('')
    }
    const reason = `Unexpected \`${typed}\` in HTML, which stays text, as no element has the id \`${unknown}\``
    page.hint('near-miss', reason, at)
    return undefined
  }
}

const escaped = (value: string): string =>
  value.replace(/["&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`)

/** Of a reference's markup, the link and the direction of its number are kept. */
function toHtml(node: Nodes): string {
  if (!('children' in node)) {
    const text = escaped('value' in node ? node.value : '')
    return node.data?.hProperties?.dir ? `<span dir="auto">${text}</span>` : text
  }
  const inside = node.children.map(toHtml).join('')
  if (node.type !== 'link') return inside
  const title = node.title ? ` title="${escaped(node.title)}"` : ''
  return `<a href="${escaped(node.url)}"${title} class="numbering-ref">${inside}</a>`
}
