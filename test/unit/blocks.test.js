import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createBook} from '../support/book.js'
import {en, example, expectAll, render} from '../support/render.js'

test('the markup', () => {
  assert.is(
    render(':::numbered[tasks]{#a}\n**:number**\n:::', {numbering: {tasks: 'A'}}).html(),
    '<div id="a" data-kind="tasks" data-number="A"><p><strong>A</strong></p></div>'
  )
})

example(
  '`:number` is the innermost block’s, counted per key',
  '::::numbered[a]\n:number: _:number_ 第:number章\n\n:::numbered[b]\n:number\n:::\n\n:::numbered[off]\n(:number)\n:::\n\n:number\n::::\n\n:::numbered[a]\n:number\n:::',
  {p: ['1: 1 第1章', 'i', '()', '1', '2']},
  {numbering: {a: '1', b: 'i'}}
)

example(
  'outside a block it stays as typed',
  'phone:number, :number: and :number[x]\n\n![a :number](u)',
  {'p:first-child': ['phone:number, :number: and :number[x]'], 'img @alt': ['a :number']}
)

example('a block without a key keeps its text', ':::numbered\nText\n:::', {
  p: ['Text'],
  rules: ['invalid-setting']
})

example(
  'theorem heads',
  '# A\n\n:::theorem[Big *one*]{#t}\nBody :number\n:::\n\n:::corollary\n1. Item\n:::\n\n:::lemma\n$$ {#e}\nx\n$$\n:::\n\n:ref[t]',
  {
    '.numbering-theorem > p': ['Satz 1.1 (Big one). Body 1.1', 'Korollar 1.', 'Lemma.'],
    '.numbering-theorem @dataKind': ['theorems', 'corollaries', 'lemmas'],
    a: ['Satz 1.1']
  },
  {doclang: 'de', numbering: {theorems: '1.1', corollaries: '1'}}
)

example(
  'without a language the name is English',
  ':::definition\nx\n:::',
  {p: ['Definition 1. x']},
  {numbering: {definitions: '1'}}
)

example(
  'a name alone starts with a capital',
  ':::theorem\nx\n:::\n\n:::proof\ny\n:::',
  {'.numbering-label': ['1. tétel', 'Bizonyítás']},
  {doclang: 'hu', numbering: {theorems: '1'}}
)

example('a proof ends in a mark', ':::proof\nDone.\n:::\n\n:::proof\n- x\n:::', {
  p: ['Proof. Done. ∎', 'Proof.', '∎']
})

const blocks = {
  claim: {key: 'theorems', name: {en: 'Claim', fr: 'Affirmation'}},
  lemma: {key: 'theorems'},
  axiom: {},
  example: false
}
const own = ':::lemma\na\n:::\n\n:::claim{#c}\nb\n:::\n\n:::axiom\nc\n:::\n\n:ref[c]'
const numbering = {theorems: '1', axioms: 'I'}
example(
  'own blocks and shared counters',
  own,
  {'.numbering-label': ['Lemme 1', 'Affirmation 2', 'Axiome I'], a: ['Affirmation 2']},
  {doclang: 'fr-CA', blocks, numbering}
)
example(
  'a name falls back to English',
  own,
  {'.numbering-label': ['Lemma 1', 'Claim 2', 'Assioma I']},
  {doclang: 'it', blocks, numbering}
)
example(
  'a name can be given back',
  ':::example\nx\n:::',
  {p: [':::example x :::']},
  {blocks, only: ['plain']}
)

example(
  'an entry named after a custom key names its references',
  ':::numbered[tasks]{#a}\nx\n:::\n\n:ref[a]',
  {a: ['Task 1']},
  {...en, numbering: {tasks: '1'}, localization: {std: {en: {tasks: 'Task'}}}}
)

example(
  'a box has the author’s title, else its type’s, else none',
  ':::box[*Mine*]{type=tip #b}\na\n:::\n\n:::box{type=Warning}\nb\n:::\n\n:::box{type=odd}\nc\n:::\n\n:::box\nd\n:::\n\n:ref[b]',
  {
    '.numbering-title': ['Mine', 'Avertissement'],
    'aside.numbering-box @dataType': ['tip', 'warning', 'odd', null],
    a: ['Mine']
  },
  {doclang: 'fr-CA', localization: {std: {'fr-CA': {warning: 'Avertissement'}}}}
)

example('without a language a box has no title', ':::box{type=note}\na\n:::', {aside: ['a']})

const quotes = '> [!TIP]\n> *a*\n\n> [!caution]\n>\n> b\n\n> [!OTHER]\n> c'
example(
  'alerts, in English if no name is found',
  quotes,
  {'aside p': ['Tip', 'a', 'Caution', 'b'], blockquote: ['[!OTHER] c']},
  {alerts: true}
)
example('alerts are off by default', quotes, {aside: []})

const falseStarts = 'a: [b {c} '.repeat(30)
example(
  'syntax still works after many false starts in one paragraph',
  `:::numbered[a]\n${falseStarts}:number :ref[h] x[^: n]\n:::\n\n# H`,
  {'div p': [`${falseStarts}A 1 x1`]},
  {numbering: {a: 'A'}, only: ['plain']}
)

test('in Docusaurus a block’s id is on an anchor in it, which its link checker sees', () => {
  const value = ':::theorem[Big]{#a}\nIt holds.\n:::\n\n:ref[a]'
  expectAll(render({value, data: {compilerName: 'client'}}, {doctype: 'article'}), {
    '.numbering-theorem > a @id': ['a'],
    '.numbering-theorem': ['Theorem 1 (Big). It holds.']
  })
})

const article = {doctype: 'article'}

example(
  'a number in text shares the counter of its key’s blocks',
  `| a |\n| - |\n| :numbered[reqs]{#a.1 .wide} |\n\n:::numbered[reqs]\n:number\n:::\n
:numbered[reqs]{number=X}, :numbered[reqs]: :ref[a.1] \\:numbered[reqs]\n\n::listof[reqs]{title=R}`,
  {
    '[data-kind=reqs]': ['R-009', 'R-010', 'X', 'R-011'],
    'td > span.wide @id': ['a.1'],
    '.numbering-ref': ['R-009'],
    li: ['R-009', 'R-010', 'X', 'R-011'],
    hints: []
  },
  {...article, numbering: {reqs: 'R-001'}, start: {reqs: 9}}
)

example('a number in text says why it shows nothing', 'a :numbered[reqs] b', {
  p: ['a b'],
  hints: ['near-miss']
})

test('a number in a heading is in the contents, also on another page', () => {
  const {page} = createBook(
    {
      'a.md': '# A\n\n::tableofcontents{scope=book title=""}\n\n## :numbered[reqs] Dry',
      'b.md': '# B\n\n## :numbered[reqs] Warm\n\n## :numbered[reqs] Fed'
    },
    {},
    {options: {numbering: {reqs: 'R1', headings: 'none'}}}
  )
  expectAll(page('a.md'), {'nav a': ['A', 'R1 Dry', 'B', 'R2 Warm', 'R3 Fed']})
})

example(
  'a continued block has the first one’s number, and a body and a title of its own',
  `:::example[Dice]{#a}\nA\n:::\n\n:::example{#b continues=a}\nB\n:::\n
:::example[More]{continues=b}\n:::\n\n:::example\n:ref[b]\n:::\n
:::numbered[tasks]{#t}\n:number\n:::\n\n:::numbered[tasks]{continues=t}\n:number\n:::\n\n::listof[examples]`,
  {
    '.numbering-theorem': [
      'Example 1 (Dice). A',
      'Example 1 (continued). B',
      'Example 1 (continued) (More).',
      'Example 2. Example 1'
    ],
    '[data-kind=tasks]': ['1', '1'],
    li: ['Example 1: Dice', 'Example 2'],
    hints: []
  },
  article
)

example(
  'solutions and proofs are listed by their labels',
  `:::exercise{#e}\n:::\n\n:::solution{of=e}\n:::\n\n:::solution[By *parts*]{of=e}\n:::\n
:::proof[Proof sketch]{of=e}\n:::\n\n::listof[solutions]\n\n::listof[proofs]`,
  {'li > a': ['Solution to Exercise 1', 'Solution to Exercise 1 (By parts)', 'Proof sketch']},
  {...article, blocks: {solution: {}}}
)

test.run()
