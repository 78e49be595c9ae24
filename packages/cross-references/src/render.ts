import {label, type Page, phrase, type Spot, span, type Target, text} from '@remark-numbering/core'
import type {Nodes, PhrasingContent} from 'mdast'
import {toString as toText} from 'mdast-util-to-string'
import {asHolder, holderOf, isLine} from './holders.js'
import {type Phrasing, phrasingOf} from './phrasing.js'
import type {Style} from './syntax.js'
import type {Named} from './typed-names.js'
import type {TypedText} from './typed-text.js'

/** What one reference is written with. */
export interface Context {
  style: Style
  page: Page
  spot: Spot
  at: Nodes
  typed: TypedText | undefined
  /** An item or a line comes with the element that holds it. */
  namesHolders?: boolean
}

/** Languages that write every noun with a capital. */
const capitalNouns = /^(?:de|gsw|lb|nds)(?:-|$)/

export function missing(): PhrasingContent {
  return span('[???]', {className: ['numbering-ref', 'numbering-missing']})
}

/** A target's name, as the reference's style wants it. */
export function nameOf({style: {form, lower}}: Context, target: Named, many: boolean): string {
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
  {language, wording}: Named,
  {before, number, after}: Phrasing
): PhrasingContent[] {
  if (language.direction === 'ltr') return [text(before + number + after)]
  const template = `${before}{number}${after}`
  return label({language, fullNumber: number, wording: {...wording, template}}, wording.term)
}

/** What gives a reference its name and number. */
export function namedAs({namesHolders}: Context, target: Target): Named {
  return namesHolders && !isLine(target) ? asHolder(target) : target
}

function headOf(context: Context, named: Named): PhrasingContent[] {
  const {page, typed} = context
  return labelOf(named, phrasingOf(named, nameOf(context, named, false), typed, page.language))
}

/** For a label that something else follows. */
function withoutTextAfter(context: Context): Context {
  return {...context, typed: context.typed && {...context.typed, after: '', row: {after: ''}}}
}

/** Puts `Listing 1, ` before the `line 3` that `write` gives, where a reference asks for that. */
export function withListing(
  context: Context,
  target: Target,
  write: (context: Context) => PhrasingContent[]
): PhrasingContent[] {
  const holder = context.namesHolders && isLine(target) && holderOf(target)
  if (!holder) return write(context)
  const typed = context.typed && {...context.typed, before: '', earlier: []}
  const template = holder.language.word('line/in') ?? '{target}, {label}'
  return template.split(/(\{\w+\})/).flatMap((piece) => {
    if (piece === '{target}') return headOf(withoutTextAfter(context), holder)
    if (piece === '{label}') return write({...context, typed, style: {form: 'label', lower: true}})
    return piece ? text(piece) : []
  })
}

export function reference(context: Context, target: Target): PhrasingContent[] {
  const {page, spot, style} = context
  const {form} = style
  const head = withListing(
    // A title comes between the label and the text after it.
    form === 'full' && target.hasTitle ? withoutTextAfter(context) : context,
    target,
    (own) => headOf(own, namedAs(own, target))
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
  {page, spot, style}: Context,
  target: Target,
  children: PhrasingContent[],
  showsTitleOnHover: boolean
): PhrasingContent[] {
  const url = spot.inLink ? '' : page.href(target)
  if (!url) return children
  const title = (showsTitleOnHover && target.hasTitle && toText(page.quote(target, spot))) || null
  const hProperties = {className: ['numbering-ref']}
  if (style.form !== 'page') return [{type: 'link', url, title, children, data: {hProperties}}]

  // Styles for print hide the span, and put the number of the page between these words.
  const word = page.language.word('page') ?? 'page'
  const [dataPageBefore, dataPageAfter] = (
    word.includes('{number}') ? word : `${word}\u00a0{number}`
  ).split('{number}')
  const data = {hProperties: {...hProperties, dataPageBefore, dataPageAfter}}
  return [{type: 'link', url, title, children: [phrase('span', {}, children)], data}]
}

function hintAtBareId({page, at}: Context, {id, key, item}: Target): void {
  const advice =
    item.format !== undefined && item.counted !== false
      ? `give the format \`${item.format}\` around it one more level`
      : item.counted === false || page.isNumbered(key)
        ? 'give it a title or a caption'
        : `set a format, as in \`numbering: {${key}: true}\`, or give it a title`
  const reason = `Unexpected reference to \`${id}\`, which has no number, so the id shows; ${advice}`
  page.hint('unnumbered-target', reason, at)
}
