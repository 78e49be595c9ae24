import {type Collectors, closest, type Page, type Target} from '@remark-numbering/core'
import type {FootnoteDefinition, FootnoteReference, Nodes} from 'mdast'
import type {InlineNotes} from './inline-notes.js'
import type {NotesBelow} from './notes-below.js'

export const key = 'footnotes'

export function collectors(
  page: Page,
  notes: InlineNotes,
  below: NotesBelow,
  found: Map<FootnoteDefinition, Target>
): Collectors {
  const callsInNotes = new Map<Nodes, FootnoteReference[]>()

  function use(call: FootnoteReference): void {
    const definition = page.footnotes.get(call.identifier)
    if (definition && !found.has(definition))
      found.set(definition, page.add({key, fallbackId: call.identifier}, call))
  }

  return {
    numberingFootnote: (node, place) => page.replace(place, notes.callFor(node)),
    footnoteReference(node, place) {
      if (below.take(place)) return
      const note = closest(place, ({type}) => type === 'footnoteDefinition')?.node
      if (!note) return use(node)
      const calls = callsInNotes.get(note) ?? []
      callsInNotes.set(note, calls)
      calls.push(node)
    },
    // The notes stand at the page's end, so calls in them come after all others.
    root: () => () => {
      for (const definition of found.keys()) callsInNotes.get(definition)?.forEach(use)
      below.dropDefinitions(found)
    }
  }
}
