import {test} from 'uvu'
import {createBook} from '../support/book.js'
import {example, expectAll, fence, figure, table} from '../support/render.js'

const article = {doctype: 'article'}
const refs = '.numbering-ref'
const labels = '.numbering-label'

/** One of each element, with these braces. */
const each = (braces) =>
  [
    `## H {${braces('h')}}`,
    `![F](a.png "F") {${braces('f')}}`,
    `${table}\n"T" {${braces('t')}}`,
    fence(`js "C" {${braces('c')}}`),
    `$$ {${braces('e')}}\nx\n$$`,
    `:::figure[B]{${braces('b')}}\nText\n:::`,
    `:::theorem{${braces('x')}}\nText\n:::`
  ].join('\n\n')

example(
  'every element takes a class, in any order with its id',
  each((id) => `.wide #${id}`),
  {'.wide @id': ['h', 'f', 't', 'c', 'e', 'b', 'x'], hints: []},
  article
)

for (const mark of ['-', '.unnumbered']) {
  example(
    `\`${mark}\` keeps the caption or name, and uses up no number`,
    `${each((id) => `#${id} ${mark}`)}\n\n${each((id) => `#${id}2`)}`,
    {
      '[data-number] @id': ['h2', 'f2', 't2', 'c2', 'e2', 'b2', 'x2'],
      '[data-number] @dataNumber': ['1', '1', '1', '1', '(1)', '2', '1'],
      '#f figcaption, #t figcaption, #x p': ['F', 'T', 'Theorem. Text']
    },
    article
  )
}

example(
  'an unknown key gets a hint, and never reaches the HTML',
  each((id) => `#${id} onclick="go()"`),
  {hints: Array(7).fill('ignored-attribute'), '[onclick]': []},
  article
)

example(
  'braces without an id or `-` stay text, but after a titled image',
  '## A {.b}\n\n![C](c.png "C") {.d}',
  {h2: ['1 A {.b}'], '.d figcaption': ['Figure 1: C']},
  {...article, only: ['plain', 'directive']}
)

example(
  '`short` and `.unlisted` shape contents and lists',
  `::tableofcontents\n\n::listof[figures]\n\n## Long title {#a short="*Brief*"}\n\n## Hidden {#b .unlisted}\n\n![A](a.png "Long caption") {short="Tide"}\n\n![B](b.png "B") {.unlisted}`,
  {
    li: ['1 Brief', 'Figure 1: Tide'],
    'li em': ['Brief'],
    figcaption: ['Figure 1: Long caption', 'Figure 2: B']
  },
  article
)

example(
  'a note stands at the foot, and is in no list or reference',
  `::listof[tables]\n\n${table}\n"Loads" {#t note="Source: *port* log, <b>"}\n\n:ref[t]{form=full}`,
  {
    'figure > :last-child @className': [['numbering-note']],
    '.numbering-note': ['Source: port log, <b>'],
    li: ['Table 1: Loads'],
    [refs]: ['Table 1: Loads']
  },
  article
)

example(
  'a size is a number or a CSS length, and nothing else',
  ['width=300 height=200', 'width=50%', 'width="1px;color:red"']
    .map((size) => `![A](a.png "A") {${size}}`)
    .join('\n\n'),
  {
    'img @width': [300, null, null],
    'img @style': [null, 'width:50%', null],
    hints: ['ignored-attribute']
  },
  article
)

example(
  '`kind` counts a figure as any key, named in `std`',
  `![A](a.png "Scan") {#a kind=tables}\n\n:::figure[Launch]{#b kind=videos}\nPlayer\n:::\n\n:::figure[Landing]{#c kind=videos}\nPlayer\n:::\n\n::listof[videos]{title=V}\n\n:ref[a] :ref[b]`,
  {
    figcaption: ['Table 1: Scan', 'Video 1: Launch', 'Video 2: Landing'],
    li: ['Video 1: Launch', 'Video 2: Landing'],
    [refs]: ['Table 1', 'Video 1']
  },
  {...article, localization: {std: {en: {videos: 'Video'}}}}
)

example(
  'a kind without a name gets a hint',
  ':::figure[A]{kind=gadgets}\nB\n:::',
  {hints: ['missing-translation']},
  article
)

example(
  'captioned tables in a figure of tables are subtables',
  `:::figure[Speeds]{kind=tables}\n${table}\n"North" {#n}\n\n${table}\n"South" {#s}\n\n:::\n\n:ref[n,s]`,
  {figcaption: ['(a) North', '(b) South', 'Table 1: Speeds'], 'p:last-child': ['Tables 1a and 1b']},
  article
)

example(
  '`subfigures` is a key',
  `:::figure[Both]\n${figure('A', 'a')}${figure('B')}:::\n\n:ref[a]`,
  {figcaption: ['(A) A', '(B) B', 'Figure 1: Both'], [refs]: ['Figure 1A']},
  {...article, numbering: {subfigures: '(A)'}}
)

example(
  'a restart with a format leaves earlier elements alone, and no range spans it',
  `${figure('A', 'a')}${figure('B', 'b')}::restart[figures]{format=S1}\n\n${figure('C', 'c')}${figure('D', 'd')}${figure('E', 'e')}:ref[a,b,c,d,e]`,
  {
    [labels]: ['Figure 1', 'Figure 2', 'Figure S1', 'Figure S2', 'Figure S3'],
    'p:last-child': ['Figures 1, 2, and S1–S3'],
    hints: []
  },
  article
)

example(
  'short names, by reference or by default, leave captions alone',
  `---\nreferenceForm: short\n---\n${figure('A', 'a')}${figure('B', 'b')}:::proposition{#p}\nC\n:::\n\n:ref[a]; :ref[a,b]; :ref[a]{form=label}`,
  {'figcaption, p:has(a)': ['Figure 1: A', 'Figure 2: B', 'Fig. 1; Figs. 1 and 2; Figure 1']},
  article
)

example(
  'a name typed before a reference is not said twice',
  `${figure('A', 'a')}${figure('B', 'b')}Figure :ref[a], figure :ref[a], Fig. :ref[a], Figures :ref[a,b], configure :ref[a]`,
  {p: ['Figure 1, figure 1, Fig. 1, Figures 1 and 2, configure Figure 1']},
  article
)

example(
  '`allEquations` numbers formulas and rows, but for those that say no',
  [
    '$$\na\n$$',
    '$$ {-}\nb\n$$',
    '$$\n\\begin{align}\nc \\\\ d \\notag \\\\ e\n\\end{align}\n$$',
    '$$\n\\begin{align*}\nf\n\\end{align*}\n$$',
    '$$ {#last}\ng\n$$',
    'Inline $h$, :ref[last]'
  ].join('\n\n'),
  {[refs]: ['Equation (4)']},
  {...article, allEquations: true}
)

example(
  'an image on its own line in a step is a figure, and keeps its id',
  `1. Open.\n   ${figure('Lid', 'lid').trim()}\n2. See :ref[lid].`,
  {'li #lid figcaption': ['Figure 1: Lid'], [refs]: ['Figure 1']},
  article
)

example(
  'the escapes that formatters add are read',
  `${figure('A').trim()} {#\\_}\n\n${figure('B').trim()} {#a\\_b}\n\n:ref[a\\_b]`,
  {figcaption: ['Figure 1: A', 'Figure 2: B'], [refs]: ['Figure 2'], p: ['Figure 2']},
  article
)

example(
  'a typed plural serves a row of references',
  `${figure('A', 'a')}${figure('B', 'b')}${table}\n"T" {#t}\n\nFigures :ref[a], :ref[b] and :ref[a] and :ref[t].\n\nFigure :ref[a] precedes :ref[b].\n\nFigures :ref[a,b] are like :ref[a].`,
  {
    p: [
      'Figures 1, 2 and 1 and Table 1.',
      'Figure 1 precedes Figure 2.',
      'Figures 1 and 2 are like Figure 1.'
    ]
  },
  {doctype: 'article'}
)

const byHand = (number) => `![](a "") {#_ number="${number}"}\n\n`

example(
  'a number set by hand gets a hint if another element of its key shows it',
  `${byHand(2)}${figure()}${figure()}${byHand('X')}${byHand('X')}${byHand(3)}${table}\n"T" {#_ number=1}\n
$$\na \\label{a}\n$$\n\n$$\nb \\tag{\\ref{a}} \\label{b}\n$$`,
  {hints: ['duplicate-number', 'duplicate-number']},
  article
)

test('so does one that another page of the book has', () => {
  const {page} = createBook({'a.md': byHand(1), 'b.md': figure()}, {}, {options: article})
  expectAll(page('a.md'), {hints: ['duplicate-number']})
  expectAll(page('b.md'), {hints: []})
})

test.run()
