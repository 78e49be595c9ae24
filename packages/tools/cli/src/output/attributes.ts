// Finds the ids and addresses in HTML, whichever attribute holds them.
import {htmlPieces} from '@remark-numbering/raw-html'
import type {Root} from 'hast'
import {visit} from 'unist-util-visit'

/**
 * What a piece of an attribute is:
 * - `id`, and `idReference` for a mention of one;
 * - `link`, an address that leads away, and `embed`, that of a part of the page, such as an image;
 * - `data`, which only a script understands, and which may be an address.
 */
export type Role = 'id' | 'idReference' | 'link' | 'embed' | 'data'

/** Gets a value without character references, and gives the new one. */
export type Change = (value: string, role: Role) => string

const idReferences =
  /^(?:for|form|headers|list|popovertarget|aria(?:describedby|labelledby|controls|details|owns))$/
const links = /^(?:href|xlinkhref|action|formaction|cite|longdesc|usemap)$/
const embeds = /^(?:src|poster|data|background)$/
const styled = /^(?:style|fill|stroke|filter|mask|clippath|marker(?:start|mid|end))$/

/** An address in `srcset` may hold commas, and its size stands after a space. */
const candidate = /([^\s,](?:\S*[^\s,])?)(,+|\s[^,]*|$)/g
const cssAddress = /(\burl\(\s*|@import\s*(?=["']))(?:"([^"]*)"|'([^']*)'|([^\s"')]+))/gi

export function changeCss(css: string, change: Change): string {
  return css.replace(cssAddress, (all, start: string, double, single, bare) => {
    const url: string = double ?? single ?? bare
    const changed = change(url, 'embed')
    return changed === url ? all : `${start}"${changed.replaceAll('"', '%22')}"`
  })
}

function inAttribute(tag: string, attribute: string, value: string, change: Change): string {
  // Raw HTML has `aria-describedby` where a tree has `ariaDescribedBy`.
  const name = attribute.toLowerCase().replace(/[-:]/g, '')
  if (name === 'id' || (name === 'name' && /^(?:a|map)$/.test(tag))) return change(value, 'id')
  if (idReferences.test(name)) return value.replace(/\S+/g, (id) => change(id, 'idReference'))
  if (links.test(name)) return change(value, /^(?:link|image|use)$/.test(tag) ? 'embed' : 'link')
  if (embeds.test(name)) return change(value, 'embed')
  if (styled.test(name)) return changeCss(value, change)
  const role = /^(?:data|value$|content$)/.test(name) ? 'data' : undefined
  if (name.endsWith('srcset'))
    return value.replace(
      candidate,
      (_all, url: string, size: string) => change(url, role ?? 'embed') + size
    )
  return role ? change(value, role) : value
}

/** Only the tags that change are written anew. */
export function changeRawHtml(html: string, change: Change): string {
  let result = ''
  let done = 0
  let isStyle = false
  for (const {name, start, end, attributes} of htmlPieces(html)) {
    const typed = html.slice(start, end)
    let written = isStyle && !name ? changeCss(typed, change) : typed
    if (name) isStyle = name === 'style'
    const values = Array.from(
      attributes,
      ([key, value]) => [key, inAttribute(name, key, value, change)] as const
    )
    if (values.some(([key, value]) => value !== attributes.get(key))) {
      const quoted = values.map(
        ([key, value]) => ` ${key}="${value.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`
      )
      written = `<${name}${quoted.join('')}${/[\s"']\/>$/.test(typed) ? ' /' : ''}>`
    }
    if (written === typed) continue
    result += html.slice(done, start) + written
    done = end
  }
  return result + html.slice(done)
}

export function changeAttributes(tree: Root, change: Change): void {
  visit(tree, (node) => {
    if (node.type === 'raw') node.value = changeRawHtml(node.value, change)
    if (node.type !== 'element') return
    for (const [name, value] of Object.entries(node.properties)) {
      const typed = [value].flat().join(' ')
      const changed = typed && inAttribute(node.tagName, name, typed, change)
      if (changed !== typed) node.properties[name] = changed
    }
  })
}
