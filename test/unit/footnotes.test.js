import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {example, expectAll, figure, render} from '../support/render.js'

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

test.run()
