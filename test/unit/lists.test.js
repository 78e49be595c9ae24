import {test} from 'uvu'
import {example} from '../support/render.js'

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

test.run()
