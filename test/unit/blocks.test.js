import {test} from 'uvu'
import * as assert from 'uvu/assert'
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

test.run()
