// Advice where a caption may not be read as its author meant.
import {type Hints, type Page, readIdMark} from '@remark-numbering/core'
import type {Code, Nodes} from 'mdast'
import {tableKeys} from './figures.js'
import type {LoneImage} from './images/find.js'
import type {Caption} from './syntax/table-captions.js'

const withoutId = new RegExp(
  String.raw`\{(?=(?:\.[\w-]+ +)*(?:${tableKeys.join('|')})=)[^\n]{1,500}\}(?=\s|$)`
)

/** Braces without an id are not ours, even if their keys are. */
export function hintAtBracesWithoutId(page: Page, node: Nodes, caption: Caption | undefined): void {
  const last = caption?.title.at(-1)
  const tail = node.type === 'code' ? node.meta : last?.type === 'text' && last.value
  const [typed] = withoutId.exec(tail || '') ?? []
  if (!typed || caption?.mark) return
  const reason = `Unexpected \`${typed}\`, which stays as it is; write \`{#_ ${typed.slice(1)}\``
  page.hint('near-miss', reason, caption?.at ?? node)
}

/** Some highlighters show such a caption themselves, so it is only a hint. */
export function hintAtCaptionInMeta(page: Page, node: Code, id: string): void {
  const [typed, , caption] = /(?<!\S)caption=(["'])(.+?)\1/.exec(node.meta ?? '') ?? []
  if (!typed) return
  const reason = `Unexpected \`${typed}\`, which is left to the highlighter; for a caption beside the number, write \`${node.lang ?? 'text'} "${caption}" {#${id}}\``
  page.hint('ignored-attribute', reason, node)
}

export function hintAtCaptionBetween(page: Page, {at}: Caption): void {
  const reason =
    'Unexpected caption between two tables without one; it goes to the first, so put it under the table that it is for, or write `"Caption" {#_}`'
  page.hint('near-miss', reason, at)
}

/** Linked images are more likely badges. */
export function hintAtImagesInOneParagraph(page: Page, at: Nodes, images: LoneImage[]): void {
  const lines = new Set(images.map(({image}) => image.position?.start.line))
  const lacksOnlyGaps = images.every(
    ({caption, mark, node, image}) => caption && !mark && node === image
  )
  if (lines.size < 2 || !lacksOnlyGaps || !page.isNumbered('figures')) return
  const reason =
    'Unexpected titled images in one paragraph, which are no figures; put blank lines between them, or `:::figure` around them'
  page.hint('near-miss', reason, at)
}

/** Braces are read after an image and after a caption's quotes, but hold no caption. */
export const adviceOnBraces: Hints['braces'] = ({typed, node, previous, before}) => {
  const isAfterImage = /^image/.test(previous?.type ?? '')
  if (node.type !== 'text') return isAfterImage
  if (!isAfterImage) return /["”] *$/.test(before.slice(-5))
  const caption = readIdMark(`{#_ ${typed.slice(1)}`)?.values?.caption
  if (caption === undefined || readIdMark(typed)) return true
  const reason = `Unexpected \`${typed}\`, which stays as it is; write \`![Alt](a.png "${caption}")\``
  return {ruleId: 'near-miss', reason}
}
