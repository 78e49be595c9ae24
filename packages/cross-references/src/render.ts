import {label, type Page, type Spot, span, type Target, text} from '@remark-numbering/core'
import type {Nodes, PhrasingContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import {type Phrasing, phrasingOf} from './phrasing.js'
import type {Style} from './syntax.js'
import type {TypedText} from './typed-text.js'

/** What one reference is written with. */
export interface Context {
  style: Style
  page: Page
  spot: Spot
  at: Nodes
  typed: TypedText | undefined
}

/** Languages that write every noun with a capital. */
const capitalNouns = /^(?:de|gsw|lb|nds)(?:-|$)/

export function missing(): PhrasingContent {
  return span('[???]', {className: ['numbering-ref', 'numbering-missing']})
}

/** A target's name, as the reference's style wants it. */
export function nameOf({style: {form, lower}}: Context, target: Target, many: boolean): string {
  const {name, plural, term} = target.wording
  if (form === 'number' || !name) return ''
  const {language} = target
  // The table's other names belong to the table's name.
  const isTables = name === language.word(term)
  const own = isTables && form !== 'short' ? language.word(`${term}/reference`) : undefined
  if (own !== undefined) return own
  const short = isTables && form === 'short' ? language.word(`${term}/short`) : undefined
  const result =
    (many && (short ? (language.word(`${term}/short/plural`) ?? short) : plural)) || short || name
  return lower && !capitalNouns.test(language.tag ?? '')
    ? result.toLocaleLowerCase(language.tag)
    : result
}

export function labelOf(
  {language, wording}: Target,
  {before, number, after}: Phrasing
): PhrasingContent[] {
  if (language.direction === 'ltr') return [text(before + number + after)]
  const template = `${before}{number}${after}`
  return label({language, fullNumber: number, wording: {...wording, template}}, wording.term)
}

export function reference(context: Context, target: Target): PhrasingContent[] {
  const {page, spot, style} = context
  const {form} = style
  // A title comes between the label and the text after it.
  const typed =
    form === 'full' && context.typed
      ? {...context.typed, after: '', row: {after: ''}}
      : context.typed
  const head = labelOf(
    target,
    phrasingOf(target, nameOf(context, target, false), typed, page.language)
  )
  if (target.number !== undefined && ((form !== 'title' && form !== 'full') || !target.hasTitle))
    return link(context, target, head, true)

  if (!target.hasTitle && !spot.titleOf) hintAtBareId(context, target)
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

function hintAtBareId({page, at}: Context, {id, key, item}: Target): void {
  const advice =
    item.counted === false || page.isNumbered(key)
      ? 'give it a title or a caption'
      : `set a format, as in \`numbering: {${key}: true}\`, or give it a title`
  const reason = `Unexpected reference to \`${id}\`, which has no number, so the id shows; ${advice}`
  page.hint('unnumbered-target', reason, at)
}
