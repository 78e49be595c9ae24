import {rmSync} from 'node:fs'
import path from 'node:path'
import {setTimeout as wait} from 'node:timers/promises'
import {numberedOutline, openBooks, pluginOf} from '@remark-numbering/book/internal'
import remarkNumbering from '@remark-numbering/preset'
import {numberSite} from '@remark-numbering/site-kit'
import remarkFrontmatter from 'remark-frontmatter'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createBook} from '../../support/book.js'
import {temporaryFolder, writeFiles} from '../../support/folder.js'
import {createProcessor, figure, inspect} from '../../support/render.js'

function open(files) {
  const root = temporaryFolder(files)
  const processor = unified().use([
    remarkParse,
    remarkFrontmatter,
    [remarkNumbering, {doctype: 'book'}]
  ])
  const books = openBooks([{root, chapters: ['*.md']}])
  books.readWith(processor.use(pluginOf(books)))
  const index = () => books.indexOf(books.all[0])
  const titles = () =>
    numberedOutline(books, index()).map(({number, title}) => `${number} ${title}`)
  return {root, books, index, titles, at: (name) => path.join(root, name)}
}

test('books read again only what they are told has changed', () => {
  const {root, books, titles, at} = open({'a.md': '# A', 'c.md': '# C'})
  assert.equal(titles(), ['1 A', '2 C'])
  writeFiles(root, {'a.md': '# Air', 'c.md': '# Cold'})
  assert.equal(titles(), ['1 A', '2 C'])
  books.update(at('a.md'))
  assert.equal(titles(), ['1 Air', '2 C'])

  writeFiles(root, {'b.md': '# B'})
  books.update(at('b.md'))
  assert.equal(titles(), ['1 Air', '2 B', '3 Cold'])
  rmSync(at('a.md'))
  books.update(at('a.md'))
  assert.equal(titles(), ['1 B', '2 Cold'])
})

test('text that is not saved stands for its file, and an older index keeps its numbers', () => {
  const {books, index, at} = open({'a.md': '# A', 'b.md': `# B\n\n${figure('', 'map')}`})
  const numberIn = ({byId}) => byId.get('map')[0].number
  const before = index()
  books.update(at('a.md'), '# A\n\n# More')
  assert.equal([numberIn(index()), numberIn(before)], ['3.1', '2.1'])
  books.update(at('a.md'), undefined)
  assert.is(numberIn(index()), '2.1')
})

test('an edit keeps the index, unless other pages could see it', () => {
  const page = (prose, caption, matter = '') =>
    `${matter}# A\n\n${prose}\n\n${figure(caption, 'map')}`
  const {books, index, at} = open({'a.md': page('Words.', 'Bay')})
  const isKept = (...parts) => {
    const before = index()
    books.update(at('a.md'), page(...parts))
    return index() === before
  }
  assert.ok(isKept('More\n\n`words` and :ref[', 'Bay'))
  assert.not(isKept('Words.', '*Bay*'))
  assert.not(isKept('::numbering{figures=i}', '*Bay*'))
  assert.not(isKept('::numbering{figures=i}', '*Bay*', '---\ndoclang: de\n---\n'))
})

test('a page that is first compiled after another was edited has the new number', async () => {
  const names = Array.from({length: 200}, (_, index) => `${index + 2}.md`)
  const {root, page} = createBook(Object.fromEntries(['1.md', ...names].map((n) => [n, '# T'])))
  page('1.md')
  writeFiles(root, {'1.md': '# T\n# U'})
  // The system reports the edit in its own time, and no page is compiled twice meanwhile.
  const isMoved = (name) => page(name).query('h1 @dataNumber')[0] > Number.parseInt(name, 10)
  while (names.length > 0 && !isMoved(names.shift())) await wait(25)
  assert.ok(names.length > 0)
})

test('a site is read once, although a page is compiled before the integration counts it', () => {
  const root = temporaryFolder({'a.md': '# A'})
  const chapters = [{file: path.join(root, 'a.md'), href: '/a/'}]
  const site = {books: () => [{scope: '', root, chapters}], data: {astro: {}}}
  const parsed = []
  function noteParses() {
    const {parser} = this
    this.parser = (text, file) => parsed.push(text) && parser(text, file)
  }
  const books = openBooks(site)
  const processor = createProcessor({before: [noteParses], after: [pluginOf(books)]})
  inspect(processor, {path: 'probe.md', value: 'Text', data: {astro: {frontmatter: {}}}})
  numberSite(books.readWith(processor))
  assert.equal(parsed, ['Text', '# A'])
})

test.run()
