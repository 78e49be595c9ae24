// The index passes over prose and code with patterns of its own. These tests hold it to the parser.
import {register} from '@remark-numbering/core'
import spec from 'commonmark-spec'
import fc from 'fast-check'
import remarkMdx from 'remark-mdx'
import {withDigest} from 'remark-numbering/book'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {allFormats, check, documents} from '../../support/arbitraries.js'
import {createBook} from '../../support/book.js'
import {writeFiles} from '../../support/folder.js'
import {figure, render} from '../../support/render.js'

/** It declares no marks, so the book parses whole pages. */
function readsAll() {
  return register(this, {name: 'reads-all', phases: () => ({})})
}

const lists = ['figures', 'tables', 'code', 'equations', 'theorems', 'lists']
const summary = [
  '::tableofcontents{scope=book depth=6}',
  ...lists.map((key) => `::listof[${key}]{scope=book}`),
  '## Last'
].join('\n\n')

function agreesWithParser(text, {mdx = false, doctype = 'paged'} = {}) {
  const [skimmed, whole] = [[], [readsAll]].map((more) => {
    const setup = {options: {...allFormats, doctype}, before: mdx ? [remarkMdx, ...more] : more}
    return createBook({'a.md': text, 'b.md': summary}, {}, setup)
  })
  assert.is(skimmed.page('b.md').html(), whole.page('b.md').html())
  assert.not(skimmed.page('a.md').rules.includes('book-mismatch'))
}

test('a comment or raw block may end on a line that looks like a fence', () => {
  const ends = {'<!--': '-->', '<pre>': '</pre>', '<?': '?>', '<![CDATA[': ']]>', '<!A': '>'}
  for (const [start, end] of Object.entries(ends)) {
    for (const closing of [`\`\`\` ${end}`, `\`\`\`\ncode ${end}`]) {
      const page = (caption) =>
        `${start}\n\n${closing}\n\n${figure(caption, 'map')}\`\`\`\nx\n\`\`\``
      const book = createBook({'a.md': page('Map'), 'b.md': ':ref[map]{form=title}'})
      assert.equal(book.page('b.md').query('a'), ['Map'], page('Map'))
      const before = withDigest(book.settings).digest
      writeFiles(book.root, {'a.md': page('Chart')})
      assert.is.not(withDigest(book.settings).digest, before)
    }
  }
})

test('indented code in a quote or an item, and a fence in HTML, are what the parser takes them for', () => {
  const inHtml = `</DIV>\n\`\`\`\n\n${figure('Map')}\`\`\``
  for (const text of [
    '>     code',
    '-\t\tcode',
    '> -     code',
    'Title\n    ```\n-',
    '  1.  a\n\n    b\n    c',
    inHtml
  ])
    agreesWithParser(text)
})

const commonMark = spec.tests.map(({markdown}) => markdown.replaceAll('→', '\t'))
const gfm = [
  'a | b\n-|-\nc | d\ne\n',
  '| a | b |\n| :- | -: |\n| c \\| d | `e|f` |\n| g |\n> h\n',
  '| a | b |\n| - |\n| c |\n',
  '| a |\n| - |\n| b |\n| c |\n| d |\n"Caption"\n',
  '- [ ] a\n  - [x] b\n\n    c\n',
  '~~a\n\nb~~ www.example.org, c@example.org\n',
  'a[^n]\n\n[^n]: b\n\n    c\n\n    ```\n    d\n',
  '<title> <textarea>\n\n<xmp>\n'
]
const elements = [
  '## Title\n',
  figure('Map'),
  '$$\nx\n$$ {#e}\n',
  '```js "Code"\nx\n```\n',
  '1. a\n'
]

test('the index has what the parser finds between examples of CommonMark and GFM', () => {
  const pieces = fc.oneof(
    {weight: 4, arbitrary: fc.constantFrom(...commonMark)},
    {weight: 2, arbitrary: fc.constantFrom(...elements)},
    fc.constantFrom(...gfm)
  )
  const joined = fc.array(fc.tuple(pieces, fc.constantFrom('', '\n')), {maxLength: 10, size: 'max'})
  check(
    fc.property(joined, (parts) => agreesWithParser(parts.flat().join(''))),
    100
  )
})

const lines = [
  ...['word', 'a `{b}` :ref[a] c', '- item', '  more', '    deep', '> quote', '1. one', '- 1. two'],
  ...['```', '```js', '  ```', '- ```', '    ```', '~~~', '````', '```js "word"', '> ```'],
  ...['# A', '  ## B', '===', '---', '![](a "F")', '  ![](a "G") {#g}', '{#a}', '$$', '$$ {#e}'],
  ...[
    '| a |',
    '| - |',
    '| a |\n| - |\n| b |\n| c |',
    '"T" {#t}',
    'Table: word',
    'a[^n]',
    '[^n]: b'
  ],
  ...[':::theorem', '::::figure', ':::', ':::numbering', '- headings: I', '<div>', '</div>'],
  ...['<!--', '-->', '<figure>', '<figcaption>', '</figcaption>', '</figure>', '', '', '', ''],
  ...[
    '>     code',
    '</DIV>',
    '``` -->',
    'a -->',
    '<pre>',
    '</pre>',
    '<?',
    '?>',
    '<![CDATA[',
    ']]>',
    '<!A',
    '>',
    '{/*',
    '*/}'
  ]
]

test('the index has what the parser finds in any mixture of lines', () => {
  const soup = fc
    .array(fc.tuple(fc.constantFrom(...lines), fc.constantFrom('\n', '\n\n')), {
      maxLength: 20,
      size: 'max'
    })
    .map((parts) => parts.flat().join(''))
  const source = fc.oneof({weight: 4, arbitrary: soup}, documents)
  check(
    fc.property(source, fc.boolean(), fc.constantFrom('paged', 'book'), (text, mdx, doctype) => {
      try {
        render(text, allFormats, {before: mdx ? [remarkMdx] : []})
      } catch {
        fc.pre(false)
      }
      agreesWithParser(text, {mdx, doctype})
    })
  )
})

test.run()
