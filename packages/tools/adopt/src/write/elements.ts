import {idMarkOf} from '@remark-numbering/core'
import type {Nodes} from 'mdast'
import {
  applyEdits,
  contains,
  cut,
  type Edit,
  insert,
  matchAt,
  overlapping,
  type Span,
  sorted,
  spanOf
} from '../edits.js'
import {kindOf, loneImage} from '../find/captions/blocks.js'
import {emptyComment} from '../find/marks.js'
import {
  type Caption,
  type Counted,
  isMdx,
  type Page,
  type Plan,
  type Section,
  type Settings,
  type Typed
} from '../types.js'

/** The edits that make a page's elements live. `references` in captions move with them. */
export function editsOf(
  page: Page,
  plan: Plan,
  ids: ReadonlyMap<Typed, string>,
  mentions: readonly Edit[]
): Edit[] {
  const references = sorted(mentions)
  const {text} = page
  const edits: Edit[] = []
  const moved: Span[] = []
  const lead = (element: Span, at: number): void => {
    for (const directive of plan.directives.get(element) ?? [])
      edits.push(insert(at, directive + blankLineAt(text, at)))
  }
  if (plan.unnumberedPages.has(page)) {
    const at = page.frontMatter.search(/(?:\r\n?|\n)-{3}\s*$/)
    edits.push(insert(at, `${endingAt(text, at)}unnumbered: true`))
  }

  for (const section of page.sections) {
    const {typed} = section
    const id = typed && ids.get(typed)
    lead(section, section.start)
    if (typed && id) edits.push(...headingEdits(section, typed, id))
    else if (plan.unnumbered.has(section)) edits.push(...unnumber(text, section))
  }
  for (const element of page.counted)
    if (plan.plain.has(element)) edits.push(...keepPlain(page, element, plan.settings))

  for (const caption of page.captions) {
    const {place} = caption
    const id = ids.get(caption)
    if (!id || !place) continue
    if (caption.unmark) edits.push(caption.unmark)
    if (place.type === 'beside') {
      const typed = applyEdits(
        text,
        [...caption.cuts, ...overlapping(references, caption.whole)],
        caption.whole
      )
      const words = caption.isRaw ? asText(typed) : typed
      lead(caption, Math.min(place.element.start, place.removed.start))
      edits.push(cut(place.removed), ...captionEdits(text, caption, place, oneLine(words), id))
      moved.push(place.removed)
    } else if (place.type === 'title') {
      lead(caption, place.paragraph.start)
      edits.push(...caption.cuts, insert(place.paragraph.end, ` {#${id}}`))
    } else {
      lead(caption, place.tag.start)
      edits.push(...caption.cuts)
      const afterName = place.tag.start + text.slice(place.tag.start).search(/[\s>]/)
      if (!caption.ownId) edits.push(insert(afterName, ` id="${id}"`))
    }
  }

  for (const tag of page.tags) {
    const id = ids.get(tag)
    if (!id) continue
    lead(tag, tag.formula.start)
    edits.push({start: tag.start, end: tag.end, text: tag.ownId ? '' : `\\label{${id}}`})
  }
  const inMoved = new Set(moved.flatMap((span) => overlapping(references, span)))
  return [...edits, ...references.filter((edit) => !inMoved.has(edit))]
}

function headingEdits(
  {node, ownId, anchor}: Section,
  {start, end, unmark}: Typed,
  id: string
): Edit[] {
  if (ownId) return unmark ? [cut({start, end}), unmark] : [cut({start, end})]
  const number = {start, end, text: id === anchor ? '' : `<a id="${anchor}"></a>`}
  // Braces that hold more than `-` take the id too.
  if (unmark?.text)
    return [number, {...unmark, text: unmark.text.replace(/\{\s*/, () => `{#${id} `)}]
  const last = spanOf(node.children.at(-1) ?? node).end
  return [number, {start: unmark?.start ?? last, end: last, text: ` {#${id}}`}]
}

function unnumber(text: string, {node}: Section): Edit[] {
  const last = node.children.at(-1)
  const {end} = spanOf(last ?? node)
  const isOwnMark = idMarkOf(last) && /[^\\/]\}$/.test(text.slice(end - 2, end))
  return [isOwnMark ? insert(end - 1, ' -') : insert(end, ' {-}')]
}

/** An empty comment or expression keeps a tooltip or a line beside a table from being a caption. */
function keepPlain(
  {text, path}: Page,
  {key, id, start, end}: Counted,
  {numbering}: Settings
): Edit[] {
  const source = text.slice(start, end)
  const comment = emptyComment(path)
  if (/^[[!]/.test(source)) return [insert(end, comment)]
  if (key === 'tables' && !source.includes('<table'))
    return [insert(start + (/^(?:Table)?:/.exec(source)?.[0] ?? source.trimEnd()).length, comment)]
  if (numbering[key] === false) return []
  if (key === 'equations') return [insert(start + source.indexOf(`\\label{${id}}`), '\\notag ')]
  if (/^[`~]/.test(source)) return [insert(start + source.search(/[\r\n]|$/), ' {-}')]
  const tag = /(<(?:figure|table)\b)[^>]*/.exec(source)
  if (!tag) return []
  const at = start + tag.index
  const classes = /\sclass(?:Name)?=["']/.exec(tag[0])
  const name = isMdx(path) ? 'className' : 'class'
  return [
    classes
      ? insert(at + classes.index + classes[0].length, 'unnumbered ')
      : insert(at + (tag[1]?.length ?? 0), ` ${name}="unnumbered"`)
  ]
}

/** In HTML these signs were no Markdown. Sites typeset the math in it all the same. */
function asText(words: string): string {
  return words.replace(/(\$.*?\$)|[*`\\]|\b_|_\b/gs, (sign, math) => math ?? `\\${sign}`)
}

function oneLine(words: string): string {
  return words
    .replace(/\s*(?:<\/?br\s*\/?>|(?:\\| {2})(?=[\r\n]))(?:\s*[\r\n][ \t>]*|\s*)/g, '<br />')
    .replace(/[ \t]*(?:\r\n?|\n)[ \t>]*/g, ' ')
    .replace(/^(?:\s|<br \/>)+|(?:\s|<br \/>)+$/g, '')
}

function endingAt(text: string, at: number): string {
  return (matchAt(/\r\n?|\n/g, text, at) ?? /\r\n?|\n/.exec(text))?.[0] ?? '\n'
}

/** What parts two blocks at an offset, in the file's line endings and inside its quotes and lists. */
function blankLineAt(text: string, at: number): string {
  const ending = endingAt(text, at)
  const prefix = matchAt(/(?<=([^\r\n]*))/y, text, at)?.[1] ?? ''
  const indent = prefix.replace(/^\[\^.*?\]:\s*/, '    ').replace(/[^\s>]/g, ' ')
  return ending + indent.trimEnd() + ending + indent
}

/** The shortest spelling that can hold the caption. A `:::figure` can hold any. */
function captionEdits(
  text: string,
  {key}: Caption,
  {node, element}: {node: Nodes; element: Span},
  words: string,
  id: string
): Edit[] {
  const blank = blankLineAt(text, element.start)
  const source = text.slice(element.start, element.end)
  const kind = node.type === 'paragraph' ? 'figures' : kindOf(node, text)
  const isQuotable =
    kind === key &&
    !/["“”„«»\\<]|&#?\w+;|(?<!\])\{/.test(
      words.replace(/\$[^$"]*\$/g, node.type === 'table' ? '' : '$&')
    )

  if (node.type === 'table' && isQuotable)
    return [insert(element.end, `${blank}"${words}" {#${id}}`)]
  if (node.type === 'paragraph' && isQuotable) {
    const image = loneImage(node.children.filter((child) => contains(element, spanOf(child))))
    if (
      image?.url &&
      image.title === null &&
      !/["']\s*\)$/.test(text.slice(element.start, spanOf(image).end))
    )
      return [insert(spanOf(image).end - 1, ` "${words}"`), insert(element.end, ` {#${id}}`)]
  }
  const fence =
    node.type === 'code' && /^(?:`{3,}|~{3,})[^\r\n"'{]*?(?=[ \t]*[\r\n])/.exec(source)?.[0]
  if (fence && isQuotable && /\w/.test(fence) && !words.includes('`'))
    return [insert(element.start + fence.length, ` "${words}" {#${id}}`)]

  const isEvident =
    kind === key && (key === 'figures' || node.type === 'table' || node.type === 'code')
  const attributes = isEvident ? `#${id}` : `#${id} kind=${key}`
  // A line of colons in the code must not end the block.
  const colons = (source.match(/:{3,}(?=[ \t]*$)/gm) ?? []).reduce(
    (most, run) => (run.length < most.length ? most : `${run}:`),
    ':::'
  )
  const opening = `${colons}figure${words && `[${words}]`}{${attributes}}`
  return [insert(element.start, opening + blank), insert(element.end, blank + colons)]
}
