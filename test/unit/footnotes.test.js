import {selectAll} from 'hast-util-select'
import {toString as toText} from 'hast-util-to-string'
import rehypeAutolinkHeadings from 'rehype-autolink-headings'
import rehypeRaw from 'rehype-raw'
import remarkNumbering from 'remark-numbering'
import rehypeNumbering from 'remark-numbering/rehype'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {example, expectAll, figure, markdownParser, render} from '../support/render.js'

const calls = '[data-footnote-ref]'
const roman = {numbering: {footnotes: '(i.1)'}}

example(
  'inline and named notes, numbered by first use',
  'a[^late] b[^: *One* [link](u)] c[^gfm] d[^Late: Two] e[^late] [^unknown]\n\n[^gfm]: Three',
  {
    [calls]: ['i', 'ii', 'iii', 'i', 'i'],
    'li p': ['i Two ↩ ↩2 ↩3', 'ii One link ↩', 'iii Three ↩'],
    'li @dataNumber': ['i', 'ii', 'iii'],
    'li em': ['One']
  },
  roman
)

example('brackets, code, math and line breaks in a note', '> a[^: [b] `]` $[0,1)$ \\]\n> c]', {
  li: ['[b] ] [0,1) ] c ↩']
})

example(
  'what is no note',
  '[^:x] [^: ] [^a b: c] [^: open',
  {[calls]: []},
  {only: ['plain', 'mdx']}
)

example(
  'calls inside notes come last',
  'a[^: b[^: c]] d[^: e]',
  {'li p': ['i biii ↩', 'ii e ↩', 'iii c ↩']},
  roman
)

example('a name given twice keeps both texts', 'a[^n: one] b[^n: two]', {
  'li p': ['one ↩', 'two ↩'],
  rules: ['duplicate-id']
})

example(
  'what is in an unused note is not counted',
  `[^x]: ${figure('Hidden', 'h')}${figure('Shown')}:ref[h]`,
  {figcaption: ['1: Shown'], rules: ['unknown-reference']}
)

example(
  'restart and start',
  'a[^: x]\n\n::restart[footnotes]\n\nb[^: y]',
  {[calls]: ['4', '1']},
  {start: {footnotes: 4}}
)

example(
  'with the format off they keep GFM’s numbers, and are still localized',
  'a[^: x]',
  {[calls]: ['1'], h2: ['Fußnoten'], '.numbering-number,[data-number]': []},
  {numbering: false, doclang: 'de'}
)

test('back links, `clobberPrefix` and the targets’ ids', () => {
  const result = render(
    'a[^é: x] b[^é]',
    {...roman, doclang: 'fr'},
    {toHast: {clobberPrefix: 'p-'}}
  )
  expectAll(result, {
    [calls]: ['i', 'i'],
    '[data-footnote-backref] @ariaLabel': ['Retour à la référence i', 'Retour à la référence i-2']
  })
  assert.equal(
    result.targets.map(({id}) => id),
    ['p-fn-%C3%A9']
  )
})

test('labels that the pipeline set stay', () => {
  const toHast = {footnoteLabel: 'Notes', footnoteBackLabel: 'Up', footnoteLabelTagName: 'h3'}
  expectAll(render('a[^: x]', {doclang: 'de'}, {toHast}), {
    h3: ['Notes'],
    '[data-footnote-backref] @ariaLabel': ['Up']
  })
})

test('a format that needs the rehype plugin says so', () => {
  assert.equal(render('a[^: x]', roman, {rehype: []}).rules, ['missing-rehype'])
  assert.equal(render('a[^: x]', {}, {rehype: []}).rules, [])
  assert.equal(render('a', roman, {rehype: []}).rules, [])
})

const german = {...roman, doclang: 'de'}
const formatted = {
  [calls]: ['i', 'ii', 'i'],
  '[data-footnotes] .numbering-number': ['i', 'ii'],
  '[data-footnote-backref] @ariaLabel': ['i', 'i-2', 'ii'].map((n) => `Zurück zu Verweis ${n}`)
}
const notes = 'a[^n: x] b[^: y] c[^n]'
const named = (heading) => `Link to “${toText(heading)}”`

const neighbours = {
  ...Object.fromEntries(
    ['prepend', 'append', 'wrap', 'before', 'after'].map((behavior) => [
      `rehype-autolink-headings (${behavior})`,
      [rehypeAutolinkHeadings, {behavior, properties: (heading) => ({title: named(heading)})}]
    ])
  ),
  'heading links in a wrapper, as Starlight makes them': [
    rehypeAutolinkHeadings,
    {
      behavior: 'after',
      group: {type: 'element', tagName: 'div', properties: {}, children: []},
      content: (heading) => [{type: 'text', value: named(heading)}]
    }
  ],
  'rehype-raw': [rehypeRaw]
}

for (const [name, plugin] of Object.entries(neighbours)) {
  test(`before and after ${name}`, () => {
    for (const source of [
      notes,
      `<div><section>\n\n${notes}`,
      `<ol><li>\n\n${notes}`,
      `<b>${notes}`
    ]) {
      const [before, after] = [
        [rehypeNumbering, plugin],
        [plugin, rehypeNumbering]
      ].map((rehype) => render(source, german, {toHast: {allowDangerousHtml: true}, rehype}))
      expectAll(after, {...formatted, h2: ['Fußnoten']})
      assert.is(after.html(), before.html())
    }
  })
}

test('the rehype plugin may be in another processor', async () => {
  const remark = () => markdownParser().use(remarkNumbering, {...german, strict: true})
  const file = new VFile(notes)
  const mdast = remark().runSync(remark().parse(file), file)
  const hast = unified().use(remarkRehype).use(rehypeNumbering).runSync(mdast, file)
  assert.equal([selectAll(calls, hast).map(toText), file.messages], [formatted[calls], []])

  const bridgeTo = (destination) => {
    const processor = remark().use(remarkRehype, destination)
    return processor.run(processor.parse(notes), notes).catch(({ruleId}) => ruleId)
  }
  assert.is((await bridgeTo(unified().use(rehypeNumbering))).type, 'root')
  assert.is(await bridgeTo(unified()), 'strict')
})

const noted = (cells, caption) => `| h |\n| - |\n| ${cells} |\n\nTable: ${caption}\n\n`

example(
  'a table’s notes stand under it, and use up no footnote',
  `A[^x]\n\n${noted('1[^t] 2[^: Own, as :ref[u].] 3[^t] 4[^x]', 'Eggs[^c] {#t1 footnotes=below}')}${noted('5[^t]', 'More {#u footnotes=below}')}${noted('6[^y]', 'Plain')}:ref[c]\n\n::listof[tables]
\n[^x]: X\n[^t]: T[^c]\n[^c]: C\n[^y]: Y`,
  {
    td: ['1a 2b 3a 4c', '5a', '62'],
    'table + .numbering-notes > div': ['a Td', 'b Own, as Table 2.', 'c X', 'd C', 'a Tb', 'b C'],
    'figcaption:last-child': ['Table 1: Eggsd', 'Table 2: More', 'Table 3: Plain'],
    '#u td a @href': ['#footnote-a-1'],
    '#u [data-kind=tableNotes] @id': ['footnote-a-1', 'footnote-b-1'],
    '[data-kind=footnotes]': ['X ↩', 'Y ↩'],
    'nav a': ['Table 1: Eggs', 'Table 2: More', 'Table 3: Plain'],
    hints: []
  },
  {doctype: 'article'}
)

example(
  'table notes have a format, and another place gets a hint',
  `:::figure{footnotes=below}\n\n${noted('1[^: A] 2[^: B]', 'T')}:::\n\n${noted('3[^: C]', 'U {#u footnotes=end}')}`,
  {td: ['1* 2†', '31'], hints: ['ignored-attribute']},
  {doctype: 'article', numbering: {tableNotes: '*'}, symbols: {'*': ['*', '†']}}
)

test.run()
