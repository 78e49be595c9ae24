import {rmSync, symlinkSync} from 'node:fs'
import path from 'node:path'
import remarkMdx from 'remark-mdx'
import remarkBook, {withDigest} from 'remark-numbering/book'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createBook} from '../../support/book.js'
import {temporaryFolder, writeFiles} from '../../support/folder.js'
import {createProcessor, expectAll, figure, render} from '../../support/render.js'

test('numbers run on through naturally sorted chapters and appendices', () => {
  const files = {
    '10.md': `# Ten\n\n${figure()}a[^: n]`,
    '2.md': '# Two\n\nb[^: n]',
    'index.md': '# Home',
    'x/a.md': `---\ntitle: Data\n---\n## Raw\n\n${figure()}`
  }
  const {page} = createBook(files, {chapters: ['**/*.md'], appendices: ['x/*.md']})
  expectAll(page('x/a.md'), {h2: ['A.1 Raw'], figcaption: ['Figure A.1']})
  expectAll(page('10.md'), {h1: ['3 Ten'], figcaption: ['Figure 3.1'], sup: ['1']})
})

const linked = {
  'a.md': `---\nnumbering: {figures: I}\n---\n# A\n\n${figure('Map of :ref[own]', 'map')}## Set up {#own}\n## Slug`,
  'sub dir/index.md':
    '# B {#own}\n\n:ref[map] :ref[own] :ref[a.md#slug] :ref[../a.md#own] [](../a.md#map) :ref[map]{form=title} :ref[c.md]',
  'c.md':
    '---\ntitle: Third\n---\n::tableofcontents{scope=book maxdepth=1}\n::listof[figures]{scope=book}\n\n:ref[sub dir/index.md#own]',
  'outside.txt': '# Alone\n\n:ref[map]'
}
const chapters = ['a.md', 'sub dir/*.md', 'c.md']

test('references look in the page, then in the book, and show the target’s text', () => {
  expectAll(createBook(linked, {chapters}).page('sub dir/index.md'), {
    a: [
      'Figure I',
      'Section 2',
      'Section 1.2',
      'Section 1.1',
      'Figure I',
      'Map of Section 1.1',
      'Section 3'
    ],
    'a @href': [
      '../a.md#map',
      '#own',
      '../a.md#slug',
      '../a.md#own',
      '../a.md#map',
      '../a.md#map',
      '../c.md'
    ]
  })
})

test('`href` and `scope=book`', () => {
  expectAll(createBook(linked, {chapters, href: '/docs/{path}/'}).page('c.md'), {
    a: ['1 A', '2 B', '3 Third', 'Figure I: Map of Section 1.1', 'Section 2'],
    'a @href': [
      '/docs/a/#a',
      '/docs/sub%20dir/#own',
      '/docs/c/',
      '/docs/a/#map',
      '/docs/sub%20dir/#own'
    ]
  })
})

test('a file outside the book is numbered alone and may refer into it', () => {
  expectAll(createBook(linked, {chapters}).page('outside.txt'), {
    h1: ['1 Alone'],
    'a @href': ['a.md#map']
  })
})

test('the `start` option counts once, and a page’s own `start` on that page', () => {
  const {page} = createBook(
    {'1.md': '# A', '2.md': '# B', '3.md': '---\nstart: {headings: 9}\n---\n# C'},
    {},
    {options: {start: {headings: 0}}}
  )
  assert.equal(
    ['1.md', '2.md', '3.md'].flatMap((name) => page(name).query('h1')),
    ['0 A', '1 B', '9 C']
  )
})

test('faults name their files, and the rest still builds', () => {
  const files = {
    '1.md': '# A {#x}',
    '2.md': '# B {#x}',
    '3.md': '# C\n\n<Open>',
    '4.md': Buffer.from([35, 32, 0xe9]),
    '5.md': '# E\n\n:ref[x] :ref[secret.txt#s] :ref[1.md#y]',
    'secret.txt': '# S'
  }
  const result = createBook(files, {chapters: ['*.md', 'none/*.md']}, {before: [remarkMdx]}).page(
    '5.md'
  )
  expectAll(result, {
    h1: ['3 E'],
    p: ['Section 1 [???] [???]'],
    rules: [
      'empty-pattern',
      'unreadable-chapter',
      'unreadable-chapter',
      'duplicate-id',
      'unknown-reference',
      'unknown-reference'
    ]
  })
  const reasons = [
    /`none\/\*.md`/,
    /`3.md`.*closing tag/,
    /`4.md`.*UTF-8/,
    /both `1.md` and `2.md`/,
    /secret/,
    /did you mean `1.md#x`/
  ]
  for (const [index, reason] of reasons.entries())
    assert.match(result.file.messages[index].reason, reason)
})

test('a page that differs from its file is numbered as it is, with a warning', () => {
  const {page} = createBook({'1.md': '# A', '2.md': `# B\n\n${figure()}`})
  expectAll(page('2.md', `# B\n\n${figure()}${figure()}`), {
    figcaption: ['Figure 2.1', 'Figure 2.2'],
    rules: ['book-mismatch']
  })
  expectAll(page('2.md', `# B\n\nOnly prose was added.\n\n${figure()}`), {
    figcaption: ['Figure 2.1']
  })
})

for (const size of [3, 40]) {
  test(`each of ${size} files is parsed once for the index, and again only when it changes`, () => {
    let parses = 0
    function countParses() {
      const {parser} = this
      this.parser = (...args) => ++parses && parser(...args)
    }
    const names = Array.from({length: size}, (_, index) => `${index + 1}.md`)
    const {root, page} = createBook(
      Object.fromEntries(names.map((name) => [name, '# T'])),
      {},
      {before: [countParses]}
    )
    const last = () => page(names.at(-1)).query('h1 @dataNumber')
    for (const name of names) page(name)
    assert.is(parses, size * 2)

    writeFiles(root, {'1.md': '# T\n# U', '2.md': '# T'})
    assert.equal([last(), parses], [[String(size + 1)], size * 2 + 2])
    rmSync(path.join(root, '1.md'))
    assert.equal(last(), [String(size - 1)])
  })
}

test('a root behind a symbolic link', () => {
  const root = temporaryFolder({'real/1.md': '# A', 'real/2.md': '# B'})
  symlinkSync(path.join(root, 'real'), path.join(root, 'link'))
  const after = [[remarkBook, {root: path.join(root, 'link'), chapters: ['*.md']}]]
  for (const folder of ['real', 'link'])
    expectAll(render({path: path.join(root, folder, '2.md'), value: '# B'}, {}, {after}), {
      h1: ['2 B']
    })
})

test('the index reads files as Docusaurus prepares them', () => {
  const files = {
    '1.md': '# A {#a/b}\n\n```mdx-code-block\n# B\n```',
    '_partial.md': '# P',
    '2.md': '# C'
  }
  expectAll(
    createBook(
      files,
      {},
      {before: [remarkMdx], data: {frontMatter: {}, compilerName: 'client'}}
    ).page('2.md'),
    {
      h1: ['3 C']
    }
  )
})

test('in Astro each file is read by its own extension, whichever pipeline asks', () => {
  const files = {
    '1.md': '---\ntitle: T\n---\n# A\n\n<br> {',
    '2.mdx': '<Tabs>\n    # B\n</Tabs>',
    '3.md': '# C',
    '4.mdx': '# D'
  }
  const page = (name, before) =>
    createBook(files, {chapters: ['*']}, {before, data: {astro: {frontmatter: {}}}}).page(name)
  expectAll(page('3.md', []), {h1: ['3 C']})
  expectAll(page('4.mdx', [remarkMdx]), {h1: ['4 D']})
})

test('the digest follows the chapters, but not their prose or code', () => {
  const root = temporaryFolder({'1.md': '# A\n\nWord.\n\n```js\na\n```'})
  const digest = () => withDigest({root, chapters: ['*.md']}).digest
  const first = digest()
  writeFiles(root, {
    'other.txt': 'x',
    '1.md': '# A\n\nMore *words*,\n\n- and :ref[a].\n\n```js\nb\n```'
  })
  assert.is(digest(), first)
  writeFiles(root, {'1.md': '# B\n\nWord.\n\n```js\na\n```'})
  assert.is.not(digest(), first)
})

test('wrong options throw', () => {
  const setUp = (book) => () => createProcessor({after: [[remarkBook, book]]}).freeze()
  assert.throws(setUp({}), /`chapters`, expected a list/)
  assert.throws(
    setUp({chapters: ['a'], href: '/docs/'}),
    /`href`, expected an address with `{path}`/
  )
})

test.run()
