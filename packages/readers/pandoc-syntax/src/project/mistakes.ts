// Quarto's plain mistakes are not copied. Where one gives other numbers than ours, a hint says so.
import {type Context, isRecord} from '@remark-numbering/core/internal'

/** Takes a page as it was parsed. */
export function hintAtQuartoMistakes(context: Context): void {
  hintAtCommentAsTitle(context)
  hintAtOwnCrossref(context)
}

function hintAtCommentAsTitle({page, document}: Context): void {
  const {children} = page.tree
  const title = children.find(({type}) => type === 'heading')
  const code = children.find((node) => node.type === 'code' && /^#+\s/m.test(node.value))
  if (!title || !code || children.indexOf(code) > children.indexOf(title)) return
  // It decides on the file whether there is a number, and on the output what the title is.
  const isHidden = /\b(?:include|echo)\s*[:=]\s*f/i.test(page.sourceOf(code))
  const isUnnumbered = /\{.*(?:\.unnumbered|[{\s]-[\s}])|\{-/.test(page.sourceOf(title))
  if (document.frontMatter('title') || (isHidden && !isUnnumbered)) return
  const reason =
    'Unexpected comment above the first heading, which Quarto takes for the chapter’s title, so its numbers differ from these; move the heading to the top'
  page.hint('tool-mismatch', reason, code)
}

/** It replaces the project's, which has `chapters: true`, but only while captions are written. */
function hintAtOwnCrossref({page, document}: Context): void {
  const {value, at} = document.frontMatter('crossref') ?? {}
  if (!isRecord(value) || 'chapters' in value) return
  const reason =
    'Unexpected `crossref` in the front matter, with which Quarto’s captions lose the chapter’s number that its references and these keep; move it under `format: html`'
  page.hint('tool-mismatch', reason, at)
}
