import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createBook} from '../support/book.js'
import {example, expectAll, figure, render} from '../support/render.js'

const hidden = {doctype: 'article', blocks: {solution: {hidden: true}}}
const secret = `Secret[^n], [as said][d].\n\n${figure('Secret plot', 'plot')}[d]: /secret\n[^n]: Secret note.`
const page = `::::exercise{#e}\nCount[^: Twice.].\n\n:::solution[By *eye*]{#s of=e}\n${secret}\n:::\n::::\n
:::exercise{restates=e}\n:::\n\nSee :ref[s] and :ref[plot].\n\n::listof[figures]\n\n::listof[solutions]\n\n`

example(
  'a hidden block is shown where it is gathered, and the first copy has its ids',
  `${page}::listof[solutions]{bodies}\n\n::listof[solutions]{bodies title=""}`,
  {
    '[data-block=exercise]': ['Exercise 1. Count1.', 'Exercise 1. Count1.'],
    '.numbering-bodies > .numbering-title': ['Solutions'],
    '[data-block=solution] > p': Array(2).fill(
      'Solution to Exercise 1 (By eye). Secreta, as said.'
    ),
    '.numbering-bodies [id] @id': ['s', 'plot', 'footnote-a'],
    '#s > p a @href': ['#e', '#footnote-a', '/secret'],
    '#s .numbering-notes': ['a Secret note.'],
    'nav a @href': ['#plot', '#s'],
    '[data-kind=footnotes] @dataNumber': ['1'],
    hints: []
  },
  hidden
)

test('a hidden block that nothing gathers is nowhere, and nothing links to it', () => {
  const result = render(page, hidden)
  assert.not.match(result.html(), /secret/i)
  expectAll(result, {'.numbering-ref': [], 'nav a': []})
  assert.match(result.html(), 'See By <em>eye</em> and Figure\u00a01.')
})

example(
  'blocks that are not hidden are repeated, and keep their ids',
  ':::proof{#p .short collapse}\nSo.\n:::\n\n::listof[proofs]{bodies}\n\n![](a "A")\n\n::listof[figures]{bodies}',
  {
    'details.short': ['ProofSo. ∎', 'ProofSo. ∎'],
    '.numbering-anchor @id': ['p'],
    hints: ['ignored-attribute']
  }
)

test('`hidden` is true or false', () => {
  assert.throws(() => render('', {blocks: {solution: {hidden: 'yes'}}}), /blocks.solution.hidden/)
})

const chapter = (id, more = '') =>
  `# ${id}\n\n:::exercise{#${id}}\nAsk.\n:::\n\n:::solution{of=${id}}\nSay[^: Why].\n\n![](i.png "") {#${id}-plot}\n:::\n\n${more}`
const inBook = {options: {...hidden, doctype: 'book'}}

test('a book gathers its hidden blocks, and links lead to the page that shows them', () => {
  const {page: pageOf} = createBook(
    {
      'in/a.md': chapter(
        'a',
        ':ref[a-plot] [this](#a-plot) :ref[c-plot]\n\n::listof[solutions]{scope=book}'
      ),
      'in/b.md': chapter('b'),
      'in/c.md': chapter('c', '::listof[solutions]{bodies}'),
      'z.md': '# Z\n\n::listof[solutions]{bodies scope=book}\n\n:ref[b-plot]'
    },
    {chapters: ['in/*.md', 'z.md']},
    inBook
  )
  expectAll(pageOf('in/a.md'), {
    '[data-block=solution]': [],
    'a[href$=plot] @href': ['../z.md#a-plot', '../z.md#a-plot', 'c.md#c-plot'],
    'nav a @href': ['../z.md#a-solution', '../z.md#b-solution', 'c.md#solution']
  })
  expectAll(pageOf('z.md'), {
    '[data-block=solution] > p': [1, 2, 3].map((n) => `Solution to Exercise ${n}.1. Saya.`),
    '.numbering-bodies [id] @id': ['a', 'b'].flatMap((id) =>
      ['solution', 'plot', 'footnote-a'].map((name) => `${id}-${name}`)
    ),
    'a @href': [
      ...['in/a.md#a', '#a-footnote-a', 'in/b.md#b', '#b-footnote-a'],
      ...['in/c.md#c', 'in/c.md#footnote-a', '#b-plot']
    ],
    'img @src': Array(3).fill('in/i.png'),
    hints: []
  })
})

test('a book without such a list has no link to them', () => {
  const files = {'a.md': chapter('a'), 'b.md': ':ref[a-plot]\n\n::listof[figures]{scope=book}'}
  expectAll(createBook(files, {}, inBook).page('b.md'), {a: [], p: ['Figure 1.1', 'Figures']})
})

test.run()
