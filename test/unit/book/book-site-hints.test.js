import {readFileSync} from 'node:fs'
import path from 'node:path'
import {openBooks, pluginOf} from '@remark-numbering/book/internal'
import {
  htmlInFolder,
  numberSite,
  outlineOf,
  readSiteBooks,
  withNumber
} from '@remark-numbering/site-kit'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {temporaryFolder} from '../../support/folder.js'
import {createProcessor, expectAll, figure, inspect} from '../../support/render.js'

const titled = (title, body = '') => `---\ntitle: ${title}\n---\n${body}`

/** `sidebar` is nested lists: `[file or label, …entries under it]`, and `file=Label` names a page. */
function createSite(files, sidebar, {book = {}, ...options} = {}) {
  const root = temporaryFolder(files)
  const toBranch = (item) => {
    const [head, ...children] = [item].flat()
    const [name, title = name] = head.split('=')
    const href = `/base/${name.replace('.md', '')}/`
    const page = name in files ? {file: path.join(root, name), href} : undefined
    return {names: [name], title, page, children: children.map(toBranch)}
  }
  const books = () => [{scope: '', root, ...outlineOf(sidebar.map(toBranch), book)}]
  const site = {books, data: {astro: {}}}
  const index = openBooks(site)
  const processor = createProcessor({
    options: {doctype: 'book', log: true, ...options},
    after: [pluginOf(index)]
  })
  const page = (name) => {
    const file = path.join(root, name)
    return inspect(processor, {path: file, value: readFileSync(file), data: {astro: {}}})
  }
  return {page, numbered: numberSite(index.readWith(processor))}
}

function printedBy(action) {
  const {error} = console
  const lines = []
  console.error = (line) => lines.push(line)
  try {
    action()
  } finally {
    console.error = error
  }
  return lines
}

const numbersOf = (entries) => entries.flatMap(({number, pages}) => [number, ...numbersOf(pages)])

test('a late `#` is a section of its page, and takes no other page’s number', () => {
  const {page, numbered} = createSite(
    {'a.md': titled('A', '## One\n\n# Late\n\n## Under'), 'b.md': '# B\n\n# More', 'c.md': '# C'},
    ['a.md', 'b.md', 'c.md']
  )
  assert.equal(numbersOf(numbered.outlines[0]), ['1', '2', '3'])
  expectAll(page('a.md'), {'h1, h2': ['1.1 One', '1.2 Late', '1.2.1 Under']})
  expectAll(page('b.md'), {h1: ['2 B', '2.1 More']})
})

test('a gap in the sidebar gets one hint, and `sections` closes it', () => {
  const files = {'x.md': titled('X', '## A\n\n## B'), 'y.md': '# Y\n\n## C', 'p.md': '', 'q.md': ''}
  const sidebar = [
    ['x.md', 'p.md'],
    ['y.md', 'q.md']
  ]
  const {numbered} = createSite(files, sidebar)
  const [hint, ...more] = printedBy(numbered.reportHints)
  assert.match(hint, /skips to 1\.3 under `x.md`.*1 more page\).*sections: 'files'.*sidebar-gap/)
  assert.equal([more, printedBy(numbered.reportHints)], [[], []])

  const closed = createSite(files, sidebar, {book: {sections: 'files'}})
  assert.equal(numbersOf(closed.numbered.outlines[0]), ['1', '1.1', '2', '2.1'])
  assert.equal(printedBy(closed.numbered.reportHints), [])
  expectAll(closed.page('x.md'), {h2: ['A', 'B']})
})

test('pages that are too deep get one hint, whose format mends it', () => {
  const files = {'a.md': '', 'b.md': ''}
  const sidebar = [['One', ['Two', ['Three', 'a.md', ['Four', 'b.md']]]]]
  const hints = (options) => printedBy(createSite(files, sidebar, options).numbered.reportHints)
  // First, as a hint is printed only once.
  assert.equal(hints({ignore: ['deep-page']}), [])
  assert.match(
    hints().join(),
    /^[^\n]*`a.md` has no number.*2 more pages.*'1.1.1.1.1'.*deep-page]$/
  )
  assert.equal(hints({numbering: {headings: '1.1.1.1.1'}}), [])
  assert.equal(hints({numbering: {headings: false}}), [])
  assert.not.throws(() => hints({strict: true}))
  assert.throws(() => hints({strict: 'all'}), /strict/)
})

test('so do the headings of pages whose own number uses every level', () => {
  const files = {
    'a.md': '## One\n\n### Two',
    'b.md': '# B\n\n## Three',
    'c.md': '## Out {-}',
    'off.md': '---\nnumbering: {headings: false}\n---\n## Off'
  }
  const hints = (...rest) => printedBy(createSite(files, ...rest).numbered.reportHints).join('\n')
  const sidebar = [['One', ['Two', 'a.md', 'b.md', 'c.md']]]
  assert.match(
    hints(sidebar),
    /^[^\n]*headings of `a.md` are too deep.* 1.1.1, .*1 more page\).*'1.1.1.1'.*deep-heading]$/
  )
  assert.is(hints(sidebar, {numbering: {headings: '1.1.1.1'}}), '')
  assert.is(hints([['One', 'a.md', 'b.md']]), '')
  assert.is(hints([['One', 'c.md', 'off.md']]), '')
  // The two have one cause.
  assert.match(
    hints([['One', ['Two', 'a.md', ['Three', 'b.md']]]]),
    /^[^\n]*`b.md` has no number.*'1.1.1.1.1'.*deep-page]$/
  )
})

test('a typed number in a title or label shows once if it is the live one', () => {
  const shown = (options) => {
    const {numbered} = createSite({'a.md': '', 'b.md': ''}, [['G', 'a.md', 'b.md']], options)
    const {titleNumber} = JSON.parse(JSON.stringify(numbered.outlines[0][0].pages[1]))
    const typed = ['1.2 Keys', '2. Keys', '3. Keys', '2024 in review', '3D', 'Section 1.2']
    return typed.map((text) => withNumber(text, titleNumber)).join('|')
  }
  assert.is(shown(), '1.2 Keys|1.2 Keys|1.2 3. Keys|1.2 2024 in review|1.2 3D|1.2')
  assert.match(shown({typedNumbers: 'replace'}), '1.2 Keys|1.2 Keys|1.2 Keys|1.2 2024')
})

test('typed numbers in titles and labels get one hint', () => {
  const hints = (files, sidebar, options) =>
    printedBy(createSite(files, sidebar, options).numbered.reportHints)
  const files = {'home.md': titled('Home'), 'a.md': titled('1. Sea'), 'b.md': titled('Sky')}
  const sidebar = ['home.md', 'a.md', ['2. Air', 'b.md=2.1 Sky']]
  assert.equal(hints(files, sidebar, {typedNumbers: 'replace'}), [])
  const [behind, ...more] = hints(files, sidebar)
  assert.match(behind, /one behind; add `unnumbered: true` to the front matter of `home.md`/)
  assert.equal(more, [])
  assert.match(
    hints(files, ['a.md', ['7. Air', 'b.md=2.1 Sky']]).join(),
    /^[^\n]*`7. Air` \(and so for 2 more pages\).*`7.` beside the live one, `2`.*typed-number]$/
  )
})

test('built pages are held against the index', () => {
  const files = {
    'a.md': titled('A', `## One\n\n${figure('Map', 'map')}${figure()}:::theorem{#t}\nx\n:::`),
    'b.md': titled('B', ':::theorem{restates=t}\n:::\n\n1. item[^n]\n\n[^n]: Note')
  }
  const {page, numbered} = createSite(files, ['a.md', 'b.md'])
  const [a, b] = [page('a.md').html(), page('b.md').html()]
  const check = (html) => {
    const folder = temporaryFolder({'a/index.html': html, 'b.html': b})
    return printedBy(() => numbered.checkBuild(htmlInFolder(folder, '/base'))).join('\n')
  }
  assert.is(check(a), '')
  assert.is(check(a.replace(/="([\w.-]+)"/g, '=$1')), '')
  // A plugin has rebuilt the text nodes, or dropped all our markup; a theme renders in the browser.
  assert.is(check(a.replace(/<span class="numbering-number">(.*?)<\/span>/g, '$1')), '')
  assert.is(check('<h2>1.1 One</h2>'), '')
  assert.is(check('<title>A</title><h1>A</h1><a href="#one">One</a><div id="app"></div>'), '')
  assert.match(check('<h2>One</h2>'), /`a.md` has none of its numbers; .*build-mismatch]$/)
  assert.match(check(a.replace(/<h2.*?<\/h2>/, '<h2>One</h2>')), 'no numbers on its headings')
  assert.match(
    check(a.replace(/(id="map".*?data-number=")1.1/, '$11.2')),
    'shows 1.2 among its figures, where other pages quote 1.1'
  )
})

test('a Markdoc page is told why it has no numbers', () => {
  const {numbered} = createSite({'a.mdoc': titled('A', '## One')}, ['a.mdoc'])
  assert.match(printedBy(() => numbered.checkBuild(() => '<h2>One</h2>')).join(), 'Markdoc runs no')
})

test('the summary has the first and last page, and counts those that have no number', () => {
  const files = {'a.md': titled('Sea'), 'b.md': '# Sky', 'c.md': '---\nunnumbered: true\n---'}
  const summary = (...rest) =>
    createSite(files, ...rest)
      .numbered.summary()
      .join()
      .replace(/`.*`/, '…')
  assert.is(
    summary(['c.md', 'a.md', ['Air', 'b.md']]),
    'Numbered 2 pages in …, from “1 Sea” to “2.1 Sky”, and left out 1'
  )
  assert.is(summary(['b.md']), 'Numbered 1 page in …, “1 Sky”, and left out none')
  assert.is(summary(['c.md']), 'Numbered 0 pages in … and left out 1')
})

test('`book` is one book or a list of them', () => {
  assert.equal([undefined, true, [{}, {sidebar: 'a'}]].map(readSiteBooks), [
    [],
    [{}],
    [{}, {sidebar: 'a'}]
  ])
  assert.throws(() => readSiteBooks([{sections: 'file'}]), /`book\[0].sections`/)
  assert.throws(() => readSiteBooks([{sidebar: 'a'}, {sidebar: 'a'}]), /`book\[1].sidebar`/)
})

test.run()
