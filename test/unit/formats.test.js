import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {en, example, figure, render, table} from '../support/render.js'

const levels = (format, options) =>
  render('# a\n## b\n### c', {numbering: {headings: format}, ...options}).query(
    'h1,h2,h3 @dataNumber'
  )
const nth = (format, value, options) =>
  render('# a', {numbering: {headings: format}, start: {headings: value}, ...options}).targets[0]
    .number

test('counter styles, with their edges', () => {
  const cases = [
    ['a', 26, 'z'],
    ['a', 27, 'aa'],
    ['a', 28, 'ab'],
    ['A', 703, 'AAA'],
    ['i', 49, 'xlix'],
    ['I', 3999, 'MMMCMXCIX'],
    ['I', 4000, '4000']
  ]
  for (const [format, value, want] of cases) assert.is(nth(format, value), want)
  for (const format of '1aAiI') assert.is(nth(format, 0), '0')
})

test('a cut format closes its brackets and keeps the rest of its suffix', () => {
  assert.equal(levels('(1.1)'), ['(1)', '(1.1)', null])
  assert.equal(levels('1.1.'), ['1.', '1.1.', null])
  assert.equal(levels('1(a)(i)'), ['1', '1(a)', '1(a)(i)'])
  assert.equal(levels('[1(a)].'), ['[1].', '[1(a)].', null])
  assert.equal(levels('§ 1-a)'), ['§ 1)', '§ 1-a)', null])
})

test('a backslash makes a character fixed', () => {
  assert.equal(levels('\\A\\1\\\\1'), ['A1\\1', null, null])
})

test('a counter letter in a word counts, and the message has the escaped spelling', () => {
  const {file, query} = render('::numbering{headings="Chapter 1"}\n\n# a\n## b')
  assert.equal(query('h1,h2 @dataNumber'), ['Cha', 'Chapter 1'])
  assert.is(file.messages[0].ruleId, 'letter-in-format')
  assert.match(file.messages[0].reason, '`Ch\\apter 1`')
})

example(
  'a number with a word in it gets no second name',
  '# A {#a}\n\n:ref[a]',
  {a: ['Chapter 1']},
  {...en, numbering: {headings: 'Ch\\apter 1'}}
)

example('a format without a counter turns its key off', '::numbering{headings="--"}\n\n# A', {
  h1: ['A'],
  rules: ['invalid-format']
})

example(
  'a prefix is cut or padded with 0, and the counter restarts when it changes',
  `${figure()}# A\n\n${figure()}${figure()}## B\n\n${figure()}### C\n\n${figure()}# D\n\n${figure()}`,
  {figcaption: ['0.0.1', '1.0.1', '1.0.2', '1.1.1', '1.1.2', '2.0.1']},
  {numbering: {figures: '1.1.1'}}
)

example(
  'one counter runs on',
  `# A\n\n${figure()}# B\n\n${figure()}`,
  {figcaption: ['i', 'ii']},
  {numbering: {figures: 'i'}}
)

example(
  'headings give prefixes when their own format is off',
  `# A\n# B\n\n${figure()}`,
  {h1: ['A', 'B'], figcaption: ['II.a']},
  {numbering: {headings: false, figures: 'I.a'}}
)

example(
  'without a counted heading the prefix is dropped',
  `# A {-}\n\n${figure()}`,
  {figcaption: ['S(a)']},
  {numbering: {figures: 'S(1.a)'}}
)

test('symbols: CSS counter styles, and glyphs that double up', () => {
  const cases = [
    ['lower-greek', 25, 'αα'],
    ['hebrew', 15, 'טו'],
    ['arabic-indic', 1204, '١٢٠٤'],
    ['persian', 45, '۴۵'],
    ['thai', 10, '๑๐'],
    ['simp-chinese-informal', 1010, '一千零一十'],
    ['simp-chinese-informal', 12, '十二'],
    ['japanese-informal', 1111, '千百十一'],
    ['katakana', 2, 'イ'],
    ['devanagari', 0, '0'],
    [['*', '†', '‡'], 5, '††'],
    [['*'], 1000, '1000']
  ]
  for (const [style, value, want] of cases) assert.is(nth('𝛼', value, {symbols: {𝛼: style}}), want)
})

example(
  'symbols in front matter',
  '---\nsymbols:\n  α: lower-greek\nnumbering:\n  headings: 1.α\n---\n# A\n## B',
  {h2: ['1.α B']}
)

example(
  'zeros before a 1 pad it, until it outgrows them',
  `${figure()}# A\n\n${figure()}${figure()}::appendix\n\n# B\n\n${figure()}${table}\n${table}`,
  {
    'figure @dataNumber': ['00-099', '01-001', '01-002', 'A-001', 'T099', 'T0100'],
    'h1 @dataNumber': ['0x1', '0xA']
  },
  {
    numbering: {headings: '0x1', figures: '01-001', tables: 'T\\001'},
    start: {figures: 99, tables: 99}
  }
)

example(
  'the padding is in the counter’s own digits',
  figure(),
  {'figure @dataNumber': ['۰۰۱']},
  {numbering: {figures: '001'}, symbols: {1: 'persian'}}
)

for (const [subfigures, caption, reference] of [
  ['1a', '2b', '2b'],
  ['(1a)', '(2b)', '2b'],
  ['1(a)', '2(b)', '2(b)'],
  ['1a)', '2b)', '2b'],
  ['1-1.', '2-2.', '2-2']
]) {
  example(
    `in the subfigures’ format ${subfigures}, the first counter is the figure’s number`,
    `${figure()}:::figure\n![](a "A")\n![](b "B") {#b}\n:::\n\n:ref[b]`,
    {'#b .numbering-label': [caption], '.numbering-ref': [reference]},
    {numbering: {subfigures}}
  )
}

test.run()
