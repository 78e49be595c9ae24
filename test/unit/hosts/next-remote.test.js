import path from 'node:path'
import remarkBook from 'remark-numbering/book'
import {test} from 'uvu'
import {temporaryFolder} from '../../support/folder.js'
import {createProcessor, en, expectAll, inspect} from '../../support/render.js'

const root = temporaryFolder({'1.md': '# One', '2.md': '# Two'})
const book = [remarkBook, {root, chapters: ['*.md']}]
const compile = (file) => inspect(createProcessor({options: en, after: [book]}), file)

test('a chapter that is compiled without its path gets a hint', () => {
  expectAll(compile({value: '# Two'}), {h1: ['1 Two'], hints: ['missing-path']})
  expectAll(compile({value: '# Two', path: path.join(root, '2.md')}), {h1: ['2 Two'], hints: []})
})

test('a text without a path that only refers into the book gets none', () => {
  expectAll(compile({value: 'See :ref[2.md].[^a]\n\n[^a]: Note'}), {hints: []})
})

test.run()
