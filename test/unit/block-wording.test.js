import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {example, fence, figure, pipelines, render, table} from '../support/render.js'

const article = {doctype: 'article'}
const block = (opening, body = 'x') => `:::${opening}\n${body}\n:::\n\n`

example(
  'a block that shares a counter has a list of its own',
  `::listof[definitions]\n\n::listof[theorems]\n\n${block('theorem[A]')}${block('definition[B]')}`,
  {
    '.numbering-title': ['Definitionen', 'Sätze'],
    'nav a': ['Definition 2: B', 'Satz 1: A', 'Definition 2: B'],
    hints: []
  },
  {...article, doclang: 'de', blocks: {definition: {key: 'theorems'}}}
)

example(
  'a block that shares the equations’ counter has no brackets',
  `# A\n\n$$\nx \\label{q}\n$$\n\n${block('theorem{#t}')}${block('theorem{restates=t}')}:ref[q,t]`,
  {'.numbering-label': ['Theorem 1.2', 'Theorem 1.2'], a: ['Equation (1.1)', 'Theorem 1.2']},
  {doctype: 'book', blocks: {theorem: {key: 'equations'}}}
)

test('a proof’s title that has the block’s name stands for it', () => {
  const cases = [
    ['en', 'proof[Proof of :ref[t]]', 'Proof of Theorem 1. x ∎'],
    ['en', 'proof[Proof sketch.]{of=t}', 'Proof sketch. x ∎'],
    ['en', 'proof[Proofreading]', 'Proof (Proofreading). x ∎'],
    ['en', 'proof[Another proof]', 'Proof (Another proof). x ∎'],
    ['de', 'proof[Beweisskizze]', 'Beweisskizze. x ∎'],
    ['ru', 'proof[Доказательство теоремы :ref[t]]', 'Доказательство теоремы 1. x ∎'],
    ['ja', 'proof[:ref[t]の証明]', '定理1の証明．x ∎']
  ]
  for (const [doclang, opening, want] of cases) {
    const {query} = render(block('theorem{#t}') + block(opening), {...article, doclang})
    assert.is(query('p').at(-1), want)
  }
})

example(
  'a folded block has its label as the summary, and its id inside',
  `${block('theorem[Big]{#t collapse}')}${block('proof{collapse of=t}', '- y')}${block('theorem{restates=t collapse}', '')}${block('proof{collapse=no}')}`,
  {
    'details > summary:first-child': ['Theorem 1 (Big)', 'Proof of Theorem 1', 'Theorem 1 (Big)'],
    'details > p': ['x', '∎', 'x'],
    'details > #t @className': [['numbering-anchor']],
    'details[id], details[open]': [],
    hints: []
  },
  article
)

example('a wrong `collapse` gets a hint', block('proof{collapse=maybe}'), {
  details: [],
  hints: ['ignored-attribute']
})

example(
  'the usual further blocks have names',
  ['conjecture', 'axiom', 'algorithm', 'solution'].map((name) => block(name)).join(''),
  {'.numbering-label': ['Vermutung 1', 'Axiom 1', 'Algorithmus 1', 'Lösung 1']},
  {
    ...article,
    doclang: 'de',
    blocks: {conjecture: {}, axiom: {}, algorithm: {}, solution: {}}
  }
)

const hintsOf = (source, pipeline = 'plain', options = {}) =>
  render(`## A\n\n${source}`, {...article, ...options}, pipelines[pipeline]).file.messages.map(
    ({reason}) => reason
  )

test('a usual block that is off gets one hint, unless it is another’s', () => {
  const source = block('axiom[A]') + block('axiom') + block('aside')
  const [hint, ...others] = hintsOf(source)
  assert.match(hint, '`blocks: {axiom: {}}`')
  assert.equal(others, [])
  assert.equal(hintsOf(source, 'directive'), [])
  assert.equal(hintsOf(source, 'plain', {blocks: {axiom: false}}), [])
})

test('hints name what to type', () => {
  const cases = [
    [block('theorem*'), '`:::theorem{-}`'],
    [block('theorem*[Big]{.wide}'), '`:::theorem[Big]{.wide -}`'],
    ['![a](a.png){#a caption="Bay"}', '`![Alt](a.png "Bay")`'],
    ['![a](a.png){caption="Bay"}', '`![Alt](a.png "Bay")`'],
    [fence('js {#a caption="Bay"}'), '`js "Bay" {#id}`'],
    [`${table}\n{#a caption="Bay"}`, '`"Bay" {#id}`']
  ]
  for (const [source, want] of cases) {
    const hints = hintsOf(source)
    assert.is(hints.length, 1, source)
    assert.match(hints[0], want)
  }
  assert.equal(render(block('theorem[Big]{.wide -}'), article).query('p'), ['Theorem (Big). x'])
})

test('LaTeX outside math gets a hint', () => {
  const equation = '$$\nx \\label{sum}\\tag{S}\n$$\n\n$$\nx \\label{eq:a}\n$$\n\n'
  for (const [id, pipeline] of [
    ['sum', 'plain'],
    ['sum', 'mdx'],
    ['eq:a', 'directive']
  ]) {
    const [hint, ...others] = hintsOf(`${equation}By \\eqref{${id}} it holds.`, pipeline)
    assert.match(hint, `\`:ref[${id}]{form=number}\``)
    assert.equal(others, [])
    assert.match(hintsOf('\\begin{align}\nx\n\\end{align}', pipeline)[0], 'a line `$$`')
  }
  assert.equal(hintsOf(`${equation}\\eqref{other}, \`\\eqref{sum}\`, \\\\ref{sum}`), [])
})

example(
  'a few tags are markup in captions and titles, also where these are repeated',
  `::listof[figures]\n\n${figure('m<sup>2</sup>', 'a')}${block('figure[H<sub>2</sub>O]')}${table}\n"<kbd>Q</kbd><br/>*<b>R</b>*" {#t}\n\n${block('theorem[<i>S</i>]{#m}')}:ref[m]{form=title}`,
  {'nav sup': ['2'], 'nav sub': ['2'], 'figcaption > sup': ['2'], 'a > i': ['S']},
  article
)

example(
  'other HTML, and tags that are escaped or alone, stay text',
  `${figure('<b onclick=x>a</b> <u>b</u> \\<i>c&lt;/i> `<b>` <sup>d')}${table}\nTable: *<img src=x>* <kbd>Q</kbd><br>R`,
  {
    figcaption: [
      'Figure 1: <b onclick=x>a</b> <u>b</u> <i>c</i> <b> <sup>d',
      'Table 1: <img src=x> Q R'
    ],
    'figcaption :is(b,u,i,sup,img)': [],
    'figcaption :is(kbd,br)': ['Q', '']
  },
  {...article, only: ['plain', 'directive']}
)

example(
  'a caption that is also the alt text is read out once',
  '![The bay](a.png "The *bay*")\n\n![Map](a.png "[Map](u)")\n\n![A gull](a.png "Birds")',
  {'figcaption [aria-hidden]': ['The bay'], 'img[aria-hidden] @alt': ['Map']},
  article
)

test.run()
