import {test} from 'uvu'
import {createBook} from '../support/book.js'
import {example, expectAll} from '../support/render.js'

const clauses = {numbering: {lists: '1(a)(i)'}}

example(
  'an item shows its own part, and references show the whole',
  '1. A\n2. B\n   1. C\n      1. D {#d}\n         1. E\n   - F\n     1. G\n\n:ref[d]',
  {
    '.numbering-number': ['1', '2', '(a)', '(i)', '(a)'],
    'li @dataNumber': ['1', '2', '2(a)', '2(a)(i)', null, null, '2(a)'],
    a: ['2(a)(i)'],
    'ol @style': [...Array(3).fill('list-style-type:none'), null, 'list-style-type:none']
  },
  clauses
)

example(
  'a suffix ends each level’s part',
  '1. A\n   1. B',
  {'.numbering-number': ['1.', 'a.'], 'li @dataNumber': ['1.', '1.a.']},
  {numbering: {lists: '1.a.'}}
)

example(
  'a typed 1 after a higher number restarts, and all ones do not',
  '1. a\n1. b\n3. c\n1. d\n1. e\n\nx\n\n7. f',
  {'li @dataNumber': ['1', '2', '3', '1', '2', '7']},
  clauses
)

example(
  'a figure that is the whole item keeps its id',
  '1. ![](a "c") {#f}\n2. ```\n   x\n   ```',
  {'figure @id': ['f'], 'li > .numbering-number': ['1', '2']},
  clauses
)

example('with the format off only an id is taken', '1. A {#a}\n2. B\n\n:ref[a]', {
  'li @id': ['a', null],
  li: ['A', 'B'],
  'ol @style': [null]
})

const formulas = '1. $x$ {#a}\n2. So\n   $y$ {#b}\n\n   $z$ {#c}'

example(
  'an id after a formula that ends the first paragraph is the item’s',
  formulas,
  {'li @id': ['a', 'b'], '[data-kind=equations] @id': ['c']},
  clauses
)

example('without a format, it is the formula’s', formulas, {
  '[data-kind=equations] @id': ['a', 'b', 'c']
})

const exercises = `:::exercise{#one}\n\n1. A {#a}\n2. B {#b}\n   1. C {#c}\n\n:::\n
:::exercise\n\n1. D {#d}\n\n:::\n\n:::exercise{continues=one}\n\n3. E {#e}\n\n:::\n\n`
const lettered = {doctype: 'article', numbering: {lists: '(a)(i)'}, blocks: {solution: {}}}

example(
  'an item names its block where a reference needs that',
  `${exercises}:::solution{of=c}\n:::\n
- :ref[a] and :ref[a,b]
- :ref[c]{form=full}
- Exercises :ref[a] and :ref[d]
- :ref[a,d]
- :ref[a,b]{form=full}
- :ref[e]{form=full}
- the theorem :ref[a]`,
  {
    '[data-block=solution]': ['Solution to Exercise 1(b)(i).'],
    'ul > li': [
      '(a) and (a) and (b)',
      'Exercise 1(b)(i)',
      'Exercises 1(a) and 2(a)',
      'Exercises 1(a) and 2(a)',
      'Exercises 1(a) and 1(b)',
      'Exercise 1(c)',
      'the theorem (a)'
    ]
  },
  lettered
)

test('an item names its block on another page too', () => {
  const files = {'a.md': exercises, 'b.md': ':ref[e]{form=full}\n\n:::solution{of=d}\n:::'}
  expectAll(createBook(files, {}, {options: lettered}).page('b.md'), {
    '.numbering-ref': ['Exercise 1(c)', 'Exercise 2(a)']
  })
})

example(
  'a block’s format is that of its lists, and of no others',
  `1. A\n\n   :::theorem{lists="(i)α"}\n\n   1. B\n      1. C {#c}\n\n   :::\n
:::lemma{lists=none}\n\n1. D\n\n:::\n\n:::lemma\n\n1. E\n\n:::\n\n:ref[c]{form=full}`,
  {
    'li @dataNumber': ['1', '(i)', '(i)α', null, '1'],
    '.numbering-ref': ['Theorem 1(i)α'],
    hints: []
  },
  {doctype: 'article', numbering: {lists: '1.1'}, symbols: {α: 'lower-greek'}}
)

example('a block’s format needs a counter', ':::lemma{lists=x}\n\n1. A\n2. B\n\n:::', {
  li: ['A', 'B'],
  hints: ['ignored-attribute']
})

example(
  'the solution to an item without a number names its block',
  ':::exercise\n\n1. A {#a}\n\n:::\n\n:::solution{of=a}\n:::',
  {'.numbering-ref': ['Exercise 1'], 'a @href': ['#a']},
  {...lettered, numbering: {}}
)

test.run()
