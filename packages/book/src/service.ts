import path from 'node:path'
import type {Page, Transform} from '@remark-numbering/core'
import {readMatterKey} from '@remark-numbering/core/front-matter'
import {
  labelText,
  type PageSummary,
  registerService,
  type TargetRecord
} from '@remark-numbering/core/internal'
import {toString as toText} from 'mdast-util-to-string'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {BookIndex} from './book-index.js'
import {shelfFor} from './cache.js'
import {collectInclusions} from './imports.js'
import {BookLibrary} from './library.js'
import type {Catalog} from './plan.js'
import {Reader} from './reader.js'
import type {Shelf} from './shelf.js'

/** Empty files through which a book is looked at from outside any pipeline. */
export const views = new WeakMap<VFile, {shelf: Shelf; index: BookIndex}>()

export function registerBooks(processor: Processor, catalog: Catalog): Transform | undefined {
  return registerService(processor, {
    name: 'book',
    readMatterKey,
    phases: (page, context) => ({
      collect: collectInclusions(context, catalog.site),
      library(survey) {
        const view = views.get(page.file)
        if (view) return new BookLibrary(view.shelf, survey, view.index)
        const reader = new Reader(processor, survey.suite, survey.host, page.file.path)
        const file = path.resolve(page.file.cwd, page.file.path ?? '-')
        return new BookLibrary(shelfFor(catalog, reader, file), survey)
      },
      finish(library) {
        const head = library?.head()
        const data = page.file.data.numbering
        if (head && data) data.page = summarize(page, head)
      }
    })
  })
}

export function summarize(page: Page, head: TargetRecord): PageSummary {
  return {
    number: head.number ?? null,
    label: labelText(head) ?? null,
    title: toText(page.title(head))
  }
}
