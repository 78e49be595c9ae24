import {readFileSync} from 'node:fs'
import fc from 'fast-check'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {check} from '../support/arbitraries.js'
import {createBook} from '../support/book.js'
import {repository} from '../support/folder.js'
import {en, example, expectAll, figure, render} from '../support/render.js'

const article = {doctype: 'article'}
const headings = '## a {#a}\n### b {#b}\n#### c {#c}\n\n:ref[a] :ref[b] :ref[c]'
const items = '1. a {#a}\n   1. b {#b}\n      1. c {#c}\n\n:ref[a] :ref[b] :ref[c]'

/** What the three levels show, and what references to them read. */
function levels(key, format) {
  const source = key === 'lists' ? items : headings
  const {query, rules} = render(source, {numbering: {[key]: format}})
  assert.equal(rules, [])
  return [query('.numbering-number').join(' | '), query('.numbering-ref').join(' | ')]
}

test('a cut format keeps a level’s own word or bracket, and takes none from a deeper one', () => {
  const cases = {
    第1章第1節第1項: '第1章 | 第1章第1節 | 第1章第1節第1項',
    '第 1 章 第 1 节': '第 1 章 | 第 1 章 第 1 节',
    '제1장 제1절': '제1장 | 제1장 제1절',
    '1章1節': '1章 | 1章1節',
    '第1章 1.1': '第1章 | 第1章 1 | 第1章 1.1',
    第1条の1: '第1条 | 第1条の1',
    '第1.1条': '第1条 | 第1.1条',
    '1.1節': '1 | 1.1節',
    '1. fejezet 1. pont': '1. fejezet | 1. fejezet 1. pont',
    'Book 1 Rule 1': 'Book 1 | Book 1 Rule 1',
    '(1)a)': '(1) | (1)a)',
    '[1]a.': '[1] | [1]a.',
    '1)a)': '1) | 1)a)',
    '1.a)': '1. | 1.a)',
    '1.1 a)': '1 | 1.1 | 1.1 a)',
    '1.1)': '1) | 1.1)',
    '1(a)i)': '1 | 1(a) | 1(a)i)',
    '1(a)(i).': '1. | 1(a). | 1(a)(i).'
  }
  for (const [format, want] of Object.entries(cases)) assert.is(levels('headings', format)[0], want)
})

test('an item shows its own word or bracket', () => {
  assert.is(levels('lists', '(1)a)')[0], '(1) | a)')
  assert.is(levels('lists', '第1条第1項第1号')[0], '第1条 | 第1項 | 第1号')
  assert.is(levels('lists', '§ 1 Nr. 1')[0], '§ 1 | Nr. 1')
})

test('a reference puts the parents that a level’s format leaves out before it', () => {
  const cases = [
    [['I.', 'A.', '1)'], 'I. | A. | 1)', 'I | I.A | I.A.1)'],
    [['1.', '1.1', '(a)'], '1. | 1.1 | (a)', '1 | 1.1 | 1.1(a)'],
    [['1.', '(a)', '(i)'], '1. | (a) | (i)', '1 | 1(a) | 1(a)(i)'],
    [['1', '1', '1.1'], '1 | 1 | 1.1', '1 | 1.1 | 1.1.1'],
    [['第1章', '第1節', '1'], '第1章 | 第1節 | 1', '第1章 | 第1章第1節 | 第1章第1節1'],
    [['제1장', '제1절', '1.'], '제1장 | 제1절 | 1.', '제1장 | 제1장 제1절 | 제1장 제1절 1'],
    [
      ['Book I', 'Rule 1.', 'a'],
      'Book I | Rule 1. | a',
      'Book I | Book I Rule 1 | Book I Rule 1.a'
    ],
    [['I', false, 'a'], 'I | a', 'I | b | I.a']
  ]
  for (const [format, ...want] of cases) {
    assert.equal(levels('headings', format), want)
    assert.equal(levels('lists', format), want)
  }
})

example(
  'clauses take their first counters from the headings, as far as there are any',
  '1. Recital\n\n## A\n## B\n\n1. x\n2. y\n   1. z {#z}\n\n::appendix\n\n## C\n\n1. w\n\n:ref[z]',
  {'li .numbering-number': ['1', '2.1', '2.2', '(a)', 'A.1'], a: ['2.2(a)']},
  {...article, numbering: {lists: ['1.1', '(a)']}}
)

example(
  'a reference has the heading’s number, where a level’s format leaves that out',
  '## A\n## B\n\n1. x\n   1. y {#y}\n\n:ref[y]',
  {'li .numbering-number': ['2.1', '1.1'], a: ['2.1.1']},
  {...article, numbering: {lists: ['1.1', '1.1']}}
)

example(
  'a list of formats in front matter reaches contents, appendices and formulas',
  '---\nnumbering:\n  headings: [I., 1., a)]\n---\n::tableofcontents\n\n## A\n### B {#b}\n\n::appendix\n\n## C\n### D {#d}\n\n:ref[b], :ref[d], $\\ref{b}$',
  {'nav a': ['I. A', '1. B', 'A. C', '1. D'], 'nav ~ p': ['Section I.1, Section A.1, \\text{I.1}']},
  article
)

test('a wrong list of formats is reported at its place', () => {
  const cases = {
    'headings: []': 'invalid-setting',
    'headings: [I, [a]]': 'invalid-setting',
    'lists: [I, {a: b}]': 'invalid-setting',
    'figures: [1, a]': 'invalid-setting',
    [`lists: [${'1,'.repeat(21)}]`]: 'invalid-setting',
    'headings: [I, "--"]': 'invalid-format',
    'headings: [1.1]': 'invalid-format',
    'headings: [Article 1]': 'letter-in-format'
  }
  for (const [setting, rule] of Object.entries(cases)) {
    const {file} = render(`---\ntitle: T\nnumbering:\n  ${setting}\n---\n# A\n## B`)
    assert.equal(
      file.messages.map(({ruleId, line}) => [ruleId, line]),
      [[rule, 3]],
      setting
    )
  }
  assert.throws(() => render('', {numbering: {headings: ['I', '--']}}), /a format with a counter/)
  assert.throws(() => render('', {numbering: {tables: ['I']}}), /only `headings` and `lists`/)
})

example(
  'each level of headings may have a name',
  '# A {#a}\n## B {#b}\n## C {#c}\n### D {#d}\n\n::appendix\n\n# E {#e}\n\n:ref[a], :ref[b,c], :ref[d], :ref[e], Clause :ref[b]',
  {p: ['Article 1, Clauses 1.1 and 1.2, Section 1.2.1, Appendix A, Clause 1.1']},
  {
    doctype: 'book',
    localization: {std: {en: {level1: 'Article', level2: 'Clause', 'level2/plural': 'Clauses'}}}
  }
)

example(
  'a heading may show a word with its number, which references do not repeat',
  '# A {#a}\n## B\n\n::appendix\n\n# C {#c}\n## D\n\n:ref[a], :ref[c]',
  {'h1, h2': ['Unit 1: A', '1.1. B', 'Annex A – C', 'A.1. D'], p: ['Chapter 1, Appendix A']},
  {
    doctype: 'book',
    numbering: {headings: '1.1.'},
    localization: {
      std: {en: {'level1/heading': 'Unit {number}:', 'appendix/heading': 'Annex {number} –'}}
    }
  }
)

example(
  'a level’s name stands where the language has that of a chapter',
  '# A {#a}\n\n:ref[a]',
  {a: ['第1条']},
  {doctype: 'book', doclang: 'ja', localization: {std: {ja: {level1: '条'}}}}
)

example(
  'a format with `§` is its own name',
  '## A {#a}\n### B {#b}\n\n:ref[a], :ref[b]',
  {p: ['§ 1, § 1(1)']},
  {...article, doclang: 'de', numbering: {headings: ['§ 1', '(1)']}}
)

example(
  '`symbols` holds in default formats, zeros, appendices and parts',
  `${figure()}# A\n\n:::figure[x]\n![](a "a")\n![](b "b") {#b}\n:::\n\n$$\n\\begin{subequations}x\\label{q}\\end{subequations}\n$$\n\n::appendix\n\n# B\n\n${figure()}`,
  {'[data-number] @dataNumber': ['۰.۱', '۱', '۱.۱', '۱.۱الف', '۱.۱ب', '(۱)', '(۱الف)', 'آ', 'آ.۱']},
  {symbols: {1: 'persian', a: ['الف', 'ب'], A: ['آ', 'ب'], '.': ['x']}, only: ['plain']}
)

example(
  'a number set by hand uses none up, and what is under it starts with it',
  `# A\n# B {#b number=1bis}\n## C\n\n${figure()}:::figure[x]{number="S1"}\n![](a "a")\n![](b "b") {#p}\n:::\n\n${figure()}# D\n\n:ref[b], :ref[p]`,
  {
    'h1,h2': ['1 A', '1bis B', '1bis.1 C', '2 D'],
    'figure @dataNumber': ['1bis.1', 'S1', 'S1a', 'S1b', '1bis.2'],
    a: ['Chapter 1bis', 'Figure S1b'],
    hints: []
  },
  {doctype: 'book'}
)

for (const lists of ['1(a)(i)', ['1', '(a)', '(i)']]) {
  example(
    `a clause that is put in by hand, with ${lists}`,
    '1. a\n   1. b\n\nx\n\n1. c {#c number=0A}\n2. d\n   1. e\n   2. f {#f number="(aa)"}\n      1. g {#g}\n   3. h\n\n:ref[c] :ref[f] :ref[g]',
    {
      '.numbering-number': ['1', '(a)', '0A', '1', '(a)', '(aa)', '(i)', '(b)'],
      a: ['0A', '1(aa)', '1(aa)(i)']
    },
    {numbering: {lists}}
  )
}

example(
  'a number set by hand is text, ends a range, and leaves `start` to the next',
  `:::theorem{#v number="<b>*1*"}\nx\n:::\n\n${[...'abc'].map((id) => `:::theorem{#${id}}\nx\n:::\n\n`).join('')}$$ {#q number="(∗)"}\nx\n$$\n\n:ref[v,a,b,c], :ref[q]`,
  {'div ~ p': ['Theorems <b>*1* and 5–7, Equation (∗)'], 'b,em': []},
  {...article, start: {theorems: 5}}
)

example('an empty number gets a hint', '# A {#a number=""}', {
  h1: ['1 A'],
  hints: ['ignored-attribute']
})

test('a book has the same formats, names and numbers set by hand', () => {
  const {page} = createBook(
    {
      'a.md': '# A\n\n:ref[b.md], :ref[s], :ref[x], :ref[y], :ref[c.md]',
      'b.md': '---\ntitle: B\n---\n## S {#s}\n\n1. x {#x}',
      'b2.md': '# Put in {#in number=IIa}\n\n1. y {#y}',
      'c.md': '# C'
    },
    {},
    {
      options: {
        doctype: 'book',
        numbering: {headings: ['I.', 'A.'], lists: ['I.1']},
        localization: {std: {en: {level1: 'Title'}}}
      }
    }
  )
  expectAll(page('a.md'), {p: ['Title II, Section II.A, II.1, IIa.1, Title III']})
  expectAll(page('b.md'), {h2: ['A. S'], li: ['II.1 x']})
})

test('the sample contract’s clauses and references', () => {
  const result = render(readFileSync(`${repository}examples/contract/contract.md`, 'utf8'))
  expectAll(result, {hints: []})
  assert.is(
    result.query('ol .numbering-number').join(' '),
    '1.1 1.2 2.1 2.2 (a) (b) (i) (ii) 3.1 3.2 3.3 4.1 4.1A 4.2 A.1'
  )
  assert.match(result.query('li').join(), 'time that Clause 2.2(b)(i) allows')
})

test('no two items of a list have one reference, whatever the levels’ formats', () => {
  const entry = fc.constantFrom('1', '1.', 'a', 'I', '(a)', '1)', '1.1', '第1条', 'No 1', '§ 1')
  const depths = fc.array(fc.integer({min: 0, max: 2}), {minLength: 1, maxLength: 40})
  const property = fc.property(fc.tuple(entry, entry, entry), depths, (lists, wanted) => {
    let depth = -1
    const lines = wanted.map((next) => {
      depth = Math.min(next, depth + 1)
      return `${'   '.repeat(depth)}1. x`
    })
    const {targets} = render(lines.join('\n'), {numbering: {lists}})
    assert.is(new Set(targets.map(({label}) => label)).size, lines.length)
  })
  return check(property, 100)
})

test('an option in front matter gets a hint, and a site’s own key of that name none', () => {
  const hintsFor = (matter) => {
    const {hints, rules} = render(`---\n${matter}\n---\n# A`, en)
    return [...rules, ...hints]
  }
  for (const matter of [
    'blocks:\n  claim: {name: Claim}\n  solution:',
    'components: {Figure: figures}',
    'alerts: true',
    'strict: all',
    'ignore: [typed-number]',
    'log: false'
  ])
    assert.equal(hintsFor(matter), ['near-miss'], matter)
  for (const matter of ['blocks:\n  - hero', 'blocks: {hero: {size: 2}}', 'log: a day', 'log: [a'])
    assert.equal(hintsFor(matter), [], matter)
})

test.run()
