import {register, type Target, type Transform} from '@remark-numbering/core'
import type {FootnoteDefinition} from 'mdast'
import type {Processor} from 'unified'
import {collectors, key} from './collect.js'
import {lacksRehype} from './handover.js'
import {InlineNotes} from './inline-notes.js'
import {NotesBelow, notesKey} from './notes-below.js'
import {render} from './render.js'
import {syntax} from './syntax.js'

/** Adds inline footnotes and counts all footnotes. The `/rehype` plugin shows their format. */
export default function remarkFootnoteNumbers(this: Processor): Transform | undefined {
  return register(this, {
    name: 'footnote-numbers',
    kinds: {
      [key]: {format: '1', counting: 'flat', term: 'footnote'},
      [notesKey]: {format: 'a', counting: 'nested', term: 'footnote'}
    },
    syntax,
    phases: (page) => {
      const notes = new InlineNotes(page)
      const below = new NotesBelow(page)
      const found = new Map<FootnoteDefinition, Target>()
      return {
        configure: () => notes.defineNamed(),
        collect: collectors(page, notes, below, found),
        resolve: {numberingNoteCall: below.resolve},
        render: () => {
          below.render()
          render(page, found, () => lacksRehype(this))
        }
      }
    }
  })
}
