// Elements that take their number or name from another: `continues`, `restates` and `of`.
import {readdirSync} from 'node:fs'
import path from 'node:path'
import remarkMdx from 'remark-mdx'
import remarkBook from 'remark-numbering/book'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createBook} from '../support/book.js'
import {repository, temporaryFolder} from '../support/folder.js'
import {example, expectAll, render, table} from '../support/render.js'

const options = {doctype: 'article', blocks: {solution: {}}}
const loads = (braces) => `${table}\n"Loads" {${braces}}\n\n`
const block = (opening, body = '') => `:::${opening}\n${body && `${body}\n`}:::\n\n`
const theorem = block('theorem[Big]{#big}', 'It *holds*.')

example(
  'a continued table repeats its number, and is not listed again',
  `::listof[tables]\n\n${loads('#a')}${loads('#b continues=a')}${loads('#c continues=b')}${loads('#d')}:ref[c]`,
  {
    '.numbering-label': [
      ...['Table 1', 'Table 2'],
      ...['Table 1', 'Table 1 (continued)', 'Table 1 (continued)', 'Table 2']
    ],
    '.numbering-ref': ['Table 1']
  },
  options
)

example(
  'a restatement has the name, number and title, and the body if it lacks one',
  `${block('lemma{restates=big}')}${theorem}${block('theorem{restates=big}', 'Again.')}${block('theorem', 'Next.')}`,
  {
    p: [
      'Theorem 1 (Big). It holds.',
      'Theorem 1 (Big). It holds.',
      'Theorem 1 (Big). Again.',
      'Theorem 2. Next.'
    ],
    em: ['holds', 'holds'],
    '#big @dataNumber': ['1']
  },
  options
)

example(
  'proofs and solutions name and link what they are of',
  `${theorem}${block('exercise{#ex}', 'Try.')}${block('proof{of=big}', 'So.')}${block('solution{of=ex}', 'Thus.')}`,
  {
    '[data-block=proof], [data-block=solution]': [
      'Proof of Theorem 1. So. ∎',
      'Solution to Exercise 1. Thus.'
    ],
    'a @href': ['#big', '#ex']
  },
  options
)

const faults = {
  unknown: [
    loads('#a continues=no') + block('theorem{restates=no}', 'A') + block('proof{of=no}', 'B'),
    3
  ],
  itself: [
    loads('#a continues=a') + block('theorem{#t restates=t}', 'A') + block('proof{#p of=p}', 'B'),
    3
  ],
  'a circle': [loads('#a continues=b') + loads('#b continues=a'), 1]
}
for (const [name, [markdown, least]] of Object.entries(faults)) {
  test(`following ${name} gives a placed message and an ordinary element`, () => {
    const {file, query} = render(markdown, options)
    assert.ok(file.messages.length >= least)
    for (const {line} of file.messages) assert.ok(line > 0)
    assert.is(query('.numbering-label')[0], 'Table 1')
    assert.not.match(query('[data-block]').join(), / of |\?/)
  })
}

test('they reach into other pages of a book', () => {
  const files = {
    'a.md': `# A\n\n${loads('#a')}${theorem}`,
    'b.md': `# B\n\n${loads('#b continues=a')}${block('theorem{restates=big}')}${block('proof{of=big}', 'So.')}${loads('#c')}`
  }
  const root = temporaryFolder(files)
  const setup = {after: [[remarkBook, {root, chapters: ['*.md']}]]}
  expectAll(
    render({path: path.join(root, 'b.md'), value: files['b.md']}, {doctype: 'book'}, setup),
    {
      'figcaption, p': [
        'Table 1.1 (continued): Loads',
        'Theorem 1.1 (Big). It holds.',
        'Proof of Theorem 1.1. So. ∎',
        'Table 2.1: Loads'
      ],
      '[data-block=proof] a @href': ['a.md#big'],
      hints: []
    }
  )
})

const restated = (body, rest = '', book = {}, before = []) =>
  createBook(
    {
      'one/a.md': `# A\n\n## Notes\n\n${block('theorem{#t}', body)}${rest}`,
      'two/b.md': `# B\n\n## Back {#back}\n\n${block('theorem{restates=t}')}`
    },
    {chapters: ['*/*.md'], ...book},
    {options: {doctype: 'book'}, before}
  ).page('two/b.md')

const links =
  '[a](#notes) [b](c.md#x) [c][k] [d](../d/) [e](https://e.org) :ref[t] :ref[back] ![](i.png)'

test('a body from another page keeps its links and images', () => {
  expectAll(restated(links, '[k]: k.pdf'), {
    'a @href': [
      ...['../one/a.md#notes', '../one/c.md#x', '../one/k.pdf', '../d/', 'https://e.org'],
      ...['../one/a.md#t', '#back']
    ],
    'img @src': ['../one/i.png'],
    hints: []
  })
  expectAll(restated(links, '[k]: k.pdf', {href: '/book/{path}/'}), {
    'a @href': [
      ...['/book/one/a/#notes', '../one/c.md#x', '../one/k.pdf', '/book/one/d/', 'https://e.org'],
      ...['/book/one/a/#t', '#back']
    ]
  })
})

test('a body from another page keeps its numbers, without their ids', () => {
  const result = restated(`$$\nx \\label{e}\n$$\n\n![](m.png "Map") {#m}`)
  expectAll(result, {
    '.numbering-equation': ['x(1.1)'],
    figcaption: ['Figure 1.1: Map'],
    '#e, #m': []
  })
})

test('what works only on its own page gets a hint', () => {
  const result = restated('A[^n] {n} <Tip>b</Tip> <sub>c</sub>{/* d */}', '[^n]: N', {}, [
    remarkMdx
  ])
  const [message, ...others] = result.file.messages
  assert.match(message.reason, 'Cannot repeat a footnote or an expression or `<Tip>` of `#t`')
  assert.equal([message.line, others], [5, []])
})

const mixed = (lender, body, borrower, before) =>
  createBook(
    {
      [lender]: `# A\n\n${block('theorem{#t}', body)}`,
      [borrower]: `# B\n\n${block('theorem{restates=t}')}`
    },
    {chapters: ['*']},
    // Astro reads each file by its extension.
    {options: {doctype: 'book'}, before, data: {astro: {}}}
  ).page(borrower)

test('HTML elements in MDX follow into Markdown', () => {
  const body = 'x<sup className="n" id="s">2</sup>\n\n<ul>\n<li>a</li>\n<li>b</li>\n</ul>'
  expectAll(mixed('a.mdx', body, 'b.md'), {
    'p > sup.n': ['2'],
    '#s': [],
    'ul > li': ['a', 'b'],
    hints: []
  })
})

test('raw HTML, which MDX cannot write, gets a hint there', () => {
  expectAll(mixed('a.md', 'x<sup>2</sup>', 'b.mdx', [remarkMdx]), {
    p: ['Theorem 1.1. x2'],
    hints: ['ignored-attribute']
  })
})

test('a page beside a book can restate and continue its elements', () => {
  const {page} = createBook(
    {'a.md': `# A\n\n${loads('#a')}${theorem}`},
    {},
    {options: {doctype: 'book'}}
  )
  expectAll(page('post.mdx', loads('#_ continues=a') + block('theorem{restates=big}')), {
    'figcaption, p': ['Table 1.1 (continued): Loads', 'Theorem 1.1 (Big). It holds.'],
    hints: []
  })
})

test('an element of another book is not followed, and the hint says why', () => {
  const {page} = createBook(
    {'a.md': `# A\n\n${loads('#a')}`, 'b.md': `# B\n\n${loads('#b continues=a')}`},
    (root) => ['a.md', 'b.md'].map((name) => ({root, chapters: [name]})),
    {options: {doctype: 'book'}}
  )
  assert.match(page('b.md').file.messages[0].reason, 'in another book')
})

test('two pages can restate each other', () => {
  const {page} = createBook(
    {
      'a.md': `# A\n\n${block('theorem{#a}', 'One.')}${block('theorem{restates=b}')}`,
      'b.md': `# B\n\n${block('theorem{#b}', 'Two.')}${block('theorem{restates=a}')}`
    },
    {},
    {options: {doctype: 'book'}}
  )
  expectAll(page('a.md'), {p: ['Theorem 1.1. One.', 'Theorem 2.1. Two.']})
})

const inner = block('lemma{#inner}', 'Small.')
const outer = `::::theorem{#outer}\nRecall:\n\n${block('lemma{restates=inner}')}::::\n\n`
const again = block('theorem{restates=outer}')

for (const [name, markdown, line] of [
  ['before', again + outer + inner, 1],
  ['after', inner + outer + again, 13]
]) {
  test(`a restatement within a body that is repeated ${name} it keeps its name, with a hint`, () => {
    const page = render(markdown, options)
    expectAll(page, {
      '#outer > div': ['Lemma 1. Small.'],
      '[data-block=theorem]:not(#outer) > div': ['Lemma 1.'],
      hints: ['ignored-attribute']
    })
    assert.is(page.file.messages[0].line, line)
  })
}

test('a restatement within a body that another page repeats gets a hint there', () => {
  const {page} = createBook(
    {'a.md': `# A\n\n${inner}`, 'b.md': `# B\n\n${outer}`, 'c.md': `# C\n\n${again}`},
    {},
    {options: {doctype: 'book'}}
  )
  expectAll(page('b.md'), {p: ['Theorem 2.1. Recall:', 'Lemma 1.1. Small.'], hints: []})
  expectAll(page('c.md'), {p: ['Theorem 2.1. Recall:', 'Lemma 1.1.'], hints: ['ignored-attribute']})
})

test('restatements of restatements do not double at each level', () => {
  const level = (at) =>
    `::::theorem{#t${at + 1}}\n${block(`theorem{restates=t${at}}`).repeat(2)}::::\n\n`
  const markdown = block('theorem{#t0}', 'First.') + [0, 1, 2, 3, 4, 5].map(level).join('')
  // Itself, and two restatements that have two heads each.
  assert.is(render(markdown, options).query('#t6 .numbering-label').length, 7)
})

test('a table continued on another page is listed once in the book', () => {
  const {page} = createBook(
    {
      'a.md': `# A\n\n::listof[tables]{scope=book}\n\n${loads('#a')}`,
      'b.md': `# B\n\n${loads('#b continues=a')}`
    },
    {},
    {options: {doctype: 'book'}}
  )
  expectAll(page('a.md'), {'nav li': ['Table 1.1: Loads']})
})

test('every language has its own words for them', () => {
  const markdown = `${loads('#a')}${loads('#b continues=a')}${theorem}${block('proof{of=big}', 'So.')}${block('solution{of=big}', 'So.')}`
  const tags = readdirSync(`${repository}packages/localize/src/locales`)
    .map((name) => path.parse(name).name)
    .filter((tag) => /^[a-z]{2,3}(?:-\w+)?$/.test(tag) && !tag.startsWith('en'))
  assert.ok(tags.length >= 50, `${tags.length}`)
  for (const doclang of tags) {
    const {query, file} = render(markdown, {...options, doclang})
    const shown = query('#b figcaption, [data-block=proof], [data-block=solution]')
    assert.equal(file.messages, [], doclang)
    for (const text of shown) assert.match(text, /\p{Nd}/u, doclang)
    assert.not.match(shown.join(), /continued|Proof of|Solution to|[{}]/, doclang)
    assert.is.not(shown[0], query('#a figcaption')[0], doclang)
  }
})

test.run()
