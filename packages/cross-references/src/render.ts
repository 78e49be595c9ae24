import {label, type Page, type Spot, span, type Target, text} from '@remark-numbering/core'
import type {PhrasingContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import type {Style} from './syntax.js'

/** What one reference is written with. */
export interface Context {
  style: Style
  page: Page
  spot: Spot
}

/** Languages that write every noun with a capital. */
const capitalNouns = /^(?:de|gsw|lb|nds)(?:-|$)/

export function missing(): PhrasingContent {
  return span('[???]', {className: ['numbering-ref', 'numbering-missing']})
}

/** A target's name, as the reference's style wants it. */
export function nameOf({form, lower}: Style, target: Target, many: boolean): string {
  const {name, plural} = target.wording
  const result = form === 'number' || !name ? '' : (many && plural) || name
  const {tag} = target.language
  return lower && !capitalNouns.test(tag ?? '') ? result.toLocaleLowerCase(tag) : result
}

export function reference(context: Context, target: Target): PhrasingContent[] {
  const {page, spot, style} = context
  const {form} = style
  const head = label(target, nameOf(style, target, false))
  if (target.number !== undefined && (form === 'label' || form === 'number' || !target.hasTitle))
    return link(context, target, head, true)

  const title = target.hasTitle ? page.quote(target, spot) : [text(target.id)]
  if (target.number === undefined || form === 'title') return link(context, target, title, false)
  return link(
    context,
    target,
    [...head, text(target.language.word('caption/separator') ?? ': '), ...title],
    false
  )
}

export function link(
  {page, spot}: Context,
  target: Target,
  children: PhrasingContent[],
  showsTitleOnHover: boolean
): PhrasingContent[] {
  if (spot.inLink) return children
  const title = (showsTitleOnHover && target.hasTitle && toText(page.quote(target, spot))) || null
  return [
    {
      type: 'link',
      url: page.href(target),
      title,
      children,
      data: {hProperties: {className: ['numbering-ref']}}
    }
  ]
}
