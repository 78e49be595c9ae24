import {type Page, phrase, type Target} from '@remark-numbering/core'
import type {FootnoteDefinition} from 'mdast'
import {type FileWithLanguage, languageKey} from './handover.js'

/** `remark-rehype` writes footnotes' HTML, so most of their rendering is the rehype plugin's. */
export function render(
  page: Page,
  found: ReadonlyMap<FootnoteDefinition, Target>,
  lacksRehype: () => boolean
): void {
  const file: FileWithLanguage = page.file
  if (found.size > 0) file[languageKey] = page.language

  for (const [definition, target] of found) {
    if (!target.linked) continue
    // The id of the note's list item depends on options of `remark-rehype`.
    const anchor = phrase('span', {className: ['numbering-anchor']}, [])
    page.mark(target, anchor)
    const [first] = definition.children
    if (first?.type === 'paragraph') first.children.unshift(anchor)
    else definition.children.unshift({type: 'paragraph', children: [anchor]})
  }

  const differing = [...found].find(
    ([, {number}], index) => number !== undefined && number !== String(index + 1)
  )
  if (differing && lacksRehype()) {
    // Other digits may come from `symbols` alone, where nobody asked for a footnote format.
    const isDigits = /^(?:(?![0-9])\p{Nd})+$/u.test(differing[1].number ?? '')
    page[isDigits ? 'hint' : 'warn'](
      'missing-rehype',
      'Cannot show the footnote format without the rehype plugin; add `remark-numbering/rehype` to the rehype plugins',
      differing[0]
    )
  }
}
