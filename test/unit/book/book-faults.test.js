import path from 'node:path'
import remarkMdx from 'remark-mdx'
import remarkNumbering from 'remark-numbering'
import remarkBook, {readBook} from 'remark-numbering/book'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createBook} from '../../support/book.js'
import {temporaryFolder} from '../../support/folder.js'
import {expectAll, figure, inspect} from '../../support/render.js'

const inAstro = {data: {astro: {frontmatter: {}}}}
const lines = (entries) =>
  entries.flatMap(({number, title, pages}) => [`${number} ${title}`, ...lines(pages)])
const outlineOf = (files, book) =>
  lines(readBook({root: temporaryFolder(files), ...book}, {doctype: 'book'}))

test('front matter that the hosts accept costs no chapter', () => {
  const files = {'1.md': '---\ntitle: One\nhead: [\n  a\n]\n---\n', '2.md': '# Two'}
  for (const how of [{}, inAstro])
    expectAll(createBook(files, {href: (name) => name}, how).page('2.md'), {
      h1: ['2 Two'],
      hints: []
    })
})

test('a page whose front matter cannot be read keeps its place, with a hint', () => {
  const files = {
    '1.md': '# One',
    '2.md': `---\ntitle: Two\nhead: a: b\n---\n${figure('', 'map')}`,
    '3.md': '# Three\n\n:ref[map]'
  }
  for (const how of [{}, inAstro]) {
    const result = createBook(files, {}, how).page('3.md')
    expectAll(result, {h1: ['3 Three'], a: ['Figure 2.1'], hints: ['unreadable-chapter']})
    assert.match(result.file.messages[0].reason, 'front matter of `2.md`')
  }
})

test('a key of the front matter that cannot be read is reported once', () => {
  const result = createBook({'1.md': '---\ntitle: a: b\n---\n## A'}).page('1.md')
  assert.equal(result.rules, ['invalid-setting'])
})

test('what stands between a page’s `title` and its `#` heading gets a hint', () => {
  const titled = (body) => `---\ntitle: T\n---\n${body}`
  const {page} = createBook({
    '1.md': titled('Text[^: Note]\n\n# One'),
    '2.md': titled('## Early\n\n# Two'),
    '3.md': '## More\n\n# Three'
  })
  expectAll(page('2.md'), {h2: ['1.1 Early'], hints: ['late-title']})
  for (const name of ['1.md', '3.md']) expectAll(page(name), {hints: []})
})

test('an empty link to an id that another page lacks gets a hint', () => {
  const {page} = createBook({
    '1.md': '# One',
    '2.md': '# Two\n\n[](1.md#typo) [](https://a.b/c.md#d)'
  })
  expectAll(page('2.md'), {hints: ['near-miss']})
})

test('where the host cuts front matter off, the index does too', () => {
  const matter = (title) => `---\ntitle: ${title}\n---\n`
  const root = temporaryFolder({'1.md': `${matter('One')}## A`, '2.md': `${matter('Two')}## B`})
  const compile = (value, data) =>
    inspect(
      unified()
        .use(remarkParse)
        .use(remarkNumbering, {doctype: 'book'})
        .use(remarkBook, {root, chapters: ['*.md']})
        .use(remarkRehype),
      {path: path.join(root, '2.md'), value, data}
    )
  for (const data of [{}, {frontmatter: {title: 'Two'}}])
    expectAll(compile('## B', data), {h2: ['2.1 B']})
  // Where nothing cuts or reads it, it is a rule and a heading on every page alike.
  assert.equal(compile(`${matter('Two')}## B`, {}).rules, [])
})

test('parentheses in a path are its own, and an exclusion may leave the root', () => {
  const files = {
    'app/(book)/a/page.md': '# A',
    'app/(book)/draft/page.md': '# Draft',
    'app/book/b/page.md': '# B',
    'x.md': '# X',
    'y.md': '# Y'
  }
  const titles = (chapters, folder = '') =>
    lines(readBook({root: path.join(temporaryFolder(files), folder), chapters}))
  assert.equal(titles(['app/(book)/*/page.md', '!app/(book)/draft/*']), ['1 A'])
  assert.equal(titles(['../*.md', '!../x.md'], 'app'), ['1 Y'])
  assert.equal(titles(['../**/*.md', '!../?.md', '!../app/book', '!**/draft'], 'app'), ['1 A'])
  assert.equal(titles(['(x|y).md']), ['1 X', '2 Y'])
})

test('an exclusion that leaves nothing out gets a hint', () => {
  const {page, settings} = createBook({'a.md': '# A'}, {chapters: ['*.md', '!drfat.md']})
  const result = page('a.md')
  expectAll(result, {hints: ['empty-pattern']})
  assert.match(result.file.messages[0].reason, '`!drfat.md` leaves out no file')
  assert.equal(lines(readBook(settings)), ['1 A'])
})

test('a `#` heading in a partial is the page’s one number', () => {
  const {page} = createBook(
    {
      '1.mdx': '# One',
      '2.mdx': `---\ntitle: Two\n---\nimport P from './parts/p.mdx'\n\n<P />\n\n## Sub`,
      'parts/p.mdx': '# Second',
      '3.mdx': '# Three'
    },
    {chapters: ['*.mdx']},
    {before: [remarkMdx]}
  )
  expectAll(page('parts/p.mdx'), {h1: ['2 Second']})
  expectAll(page('2.mdx'), {h2: ['2.1 Sub']})
  assert.is(page('2.mdx').file.data.numbering.page.number, '2')
  expectAll(page('3.mdx'), {h1: ['3 Three']})
})

test('an outline has unnumbered entries, parts with a page, and planned chapters', () => {
  const files = {
    'pre.md': '# Preface\n\n## Thanks',
    'p.md': '# Basics',
    'a.md': '# A',
    'b.md': '# B'
  }
  const chapters = [
    {page: 'pre.md', unnumbered: true},
    {part: 'Basics', page: 'p.md', pages: ['a.md', {title: 'Later', planned: true}, 'b.md']}
  ]
  assert.equal(outlineOf(files, {chapters}), ['null Preface', 'I Basics', '1 A', '2 Later', '3 B'])
  const {page} = createBook(
    {...files, 'b.md': '# B\n\n::tableofcontents{scope=book}'},
    {chapters},
    {options: {doctype: 'book'}}
  )
  expectAll(page('pre.md'), {h1: ['Preface'], h2: ['Thanks']})
  expectAll(page('p.md'), {h1: ['Basics']})
  assert.equal(
    page('b.md')
      .query('a')
      .filter((text) => text.includes('Basics')).length,
    1
  )
})

test('a fault of the book is reported on one page, however often that is compiled', () => {
  const files = {'a.md': '# A', 'b.md': '# B', 'post.md': '# Post'}
  const {page} = createBook(files, {chapters: ['a.md', 'gone.md', 'b.md']})
  const rules = ['post.md', 'b.md', 'a.md'].map((name) => page(name).rules)
  assert.equal(rules, [[], ['empty-pattern'], []])
  assert.equal(page('b.md').rules, ['empty-pattern'])
})

test.run()
