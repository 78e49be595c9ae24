import {readFileSync} from 'node:fs'
import path from 'node:path'
import rehypeCitation from 'rehype-citation'
import remarkDirective from 'remark-directive'
import remarkBook from 'remark-numbering/book'
import remarkPandoc from 'remark-numbering/pandoc'
import remarkSmartypants from 'remark-smartypants'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createBook} from '../../support/book.js'
import {temporaryFolder} from '../../support/folder.js'
import {
  createProcessor,
  expectAll,
  fence,
  inspect,
  pipelines,
  render,
  table
} from '../../support/render.js'

const setups = {
  plain: pipelines.pandoc,
  mdx: pipelines.pandocMdx,
  directive: {before: [remarkPandoc, remarkDirective]}
}

function example(name, value, expected, {only = Object.keys(setups), file, ...options} = {}) {
  test(name, () => {
    for (const setup of only)
      expectAll(render({value, path: file}, options, setups[setup]), expected, `in ${setup}`)
  })
}

const image = (id, caption = 'A') => `![${caption}](a.png){#${id}}\n\n`
const refs = '.numbering-ref'

example(
  'an image alone is a figure, numbered only with an id',
  `![A *red* $x_1$ kite^[Mine.]](a.png){#fig:a width=300}

![Plain](b.png)

![Map](c.png){#fig-c .wide fig-alt="The \\"bay\\""
  fig-align=left}

![](d.png){width=20}

In ![a line](e.png){height=8} of text.`,
  {
    figcaption: ['Figure 1: A red x_1 kite1', 'Plain', 'Figure 2: Map'],
    'figcaption em': ['red'],
    'figure.wide @id': ['fig-c'],
    'img @alt': ['A red x_1 kite', 'Plain', 'The "bay"', '', 'a line'],
    'img[width] @src': ['a.png', 'd.png'],
    'img[height] @src': ['e.png']
  }
)

example(
  'linked and reference images, and a label in the caption',
  `[![One](a.png){#fig:a}](big.png)\n\n![Two][b]{#fig:b}\n\n![Three\\label{c}](c.png)\n\n\\ref{c}\n\n[b]: b.png`,
  {figcaption: ['Figure 1: One', 'Figure 2: Two', 'Figure 3: Three'], [refs]: ['3']}
)

example(
  'a table takes the caption before or after it, with or without a blank line',
  `${table}: One {#tbl:a}

Table: Two {#tbl-b tbl-colwidths="[60,40]"}

${table}
${table}
table: *No* id

${table}
Text.

: No caption`,
  {
    figcaption: ['Table 1: One', 'Table 2: Two', 'No id'],
    td: ['1', '1', '1', '1'],
    p: ['Text.', ': No caption']
  }
)

example(
  'tables that are lined up with spaces',
  `  Right Left    Mid
------- ------ -----
     12 *a*      b

: Simple {#tbl:a}

------------------
Long      Short
head
--------- --------
One       two
more

Three     @tbl:a
------------------

: Multiline {#tbl:b}

---- ----
x    y
z    w
---- ----`,
  {
    figcaption: ['Table 1: Simple', 'Table 2: Multiline'],
    'figure th': ['Right', 'Left', 'Mid', 'Long head', 'Short'],
    '[id="tbl:a"] th @align': ['right', 'left', 'center'],
    td: ['12', 'a', 'b', 'One more', 'two', 'Three', 'Table 1', 'x', 'y', 'z', 'w'],
    p: []
  },
  {only: ['plain', 'directive']}
)

example(
  'a caption or a closing fence is no row',
  '::: a\nb  c\n-- --\nd  e\n:::\n\nf  g\n-- --\nh  i\n: Caption {#tbl:a}',
  {'.a td': ['d', 'e'], 'figure td': ['h', 'i'], figcaption: ['Table 1: Caption']}
)

example(
  'a grid table stays text, and keeps its number',
  `+---+\n| a |\n+---+\n\n: Grid {#tbl:a}\n\n${table}: Next {#tbl:b}`,
  {figcaption: ['Table 1: Grid', 'Table 2: Next'], p: ['+---+ | a | +---+']}
)

example(
  'a formula takes its id however it is broken over lines',
  `$$
a
$$ {#eq:a}

Text $$b$$ {#eq-b} goes on
$$ c
= d $$ {#eq:c} and on.

$$e
f$$

$$
g
$$
{#eq:g}

\\begin{align}
h (\\#eq:h) \\\\
i \\notag
\\end{align}

@eq:a, [-@eq-b], \\eqref{eq:c}, (\\ref{eq:g}), \\@ref(eq:h)`,
  {
    '.numbering-equation @id': ['eq:a', 'eq-b', 'eq:c', 'eq:g', null],
    p: ['Text', 'goes on', 'and on.', 'Equation (1), (2), (3), (4), (5)']
  }
)

example('an unclosed formula is reported and stays text', '$$\na\n\nb', {
  rules: ['unclosed-block'],
  p: ['$$ a b']
})

example(
  'prices are no formula',
  `${image('fig:a')}From $5 in @fig:a to $7, $8-$9 and $x$ or $ y $.`,
  {p: ['From $5 in Figure 1 to $7, $8-$9 and x or $ y $.'], code: ['x']}
)

example(
  'listings',
  [
    fence('{#lst:a .py caption="Call `f`"}'),
    fence('{#lst-b .sql lst-cap="Query"}'),
    `Listing: Above\n\n${fence('{#lst:c .c .numberLines}')}`,
    `${fence('js')}: Below {#lst:d}\n\n`,
    `${fence('{#lst:e}')}: Colon\n\n`,
    `::: {#lst:f .listing}\nWrapped\n\n${fence('{.r}')}:::\n\n`,
    `${fence('{.sh}')}: A definition`
  ].join(''),
  {
    figcaption: ['Call f', 'Query', 'Above', 'Below', 'Colon', 'Wrapped'].map(
      (caption, index) => `Listing ${index + 1}: ${caption}`
    ),
    'pre code @className': ['py', 'sql', 'c', 'js', '', 'r', 'sh'].map((name) =>
      name ? [`language-${name}`] : null
    ),
    p: [': A definition']
  }
)

example(
  'a div with a figure’s id holds subfigures, and ends in its caption',
  `::: {#fig-a layout-ncol=2}
${image('fig-l', 'Left')}![Aside](b.png)

${image('fig-r', 'Right')}Both
:::

<div id="fig:b">
![First](a.png)

${image('fig:s', 'Second')}Pair
</div>

::: {#tbl-c}
${table}
: Part {#tbl-p}

${table}
: Other {#tbl-q}

Whole
:::

::: {#fig-d}
${table}
A table as a figure
:::

@fig-r @fig:s @tbl-q`,
  {
    '[id="fig-a"] figcaption': ['(a) Left', 'Aside', '(b) Right', 'Figure 1: Both'],
    '[id="fig:b"] figcaption': ['(a) First', '(b) Second', 'Figure 2: Pair'],
    '[id="tbl-c"] > figcaption': ['Table 1: Whole'],
    '[id="fig-d"] figcaption': ['Figure 3: A table as a figure'],
    [refs]: ['Figure 1b', 'Figure 2b', 'Table 1b']
  }
)

example(
  'theorem-like blocks',
  `::: {#thm-a}
## Euclid
A
:::

::: {.theorem #b name="*Rise*"}
B
:::

::: proof
C
:::

::: {#cnj-d}
D
:::

::: {.solution}
E
:::

::: {#sol-f}
F
:::

${fence('{lemma, g, name="Old"}', '*G*')}@thm-a, \\@ref(thm:b), @cnj-d, @sol-f, \\@ref(lem:g)`,
  {
    '.numbering-theorem': [
      'Theorem 1 (Euclid). A',
      'Theorem 2 (Rise). B',
      'Proof. C ∎',
      'Conjecture 1. D',
      'Solution. E',
      'Solution 1. F',
      'Lemma 1 (Old). G'
    ],
    [refs]: ['Theorem 1', '2', 'Conjecture 1', 'Solution 1', '1'],
    h2: []
  }
)

example(
  'divs nest with equal colons; headings count in a plain one, but not in callouts or tabs',
  `# One

::: {#outer .a .b onclick="x"} :::
## Counted

:::{.callout-tip}
## Title
### Inner

::: c
- item
:::
:::
::::::

::: panel-tabset
## Tab
:::

::: callout-warning
${fence('', ':::')}:::

# Two

:::`,
  {
    'h1, h2, h3': ['1 One', '1.1 Counted', 'Inner', 'Tab', '2 Two'],
    '#outer.a.b > aside > div.c li': ['item'],
    '[onClick], [onclick]': [],
    '.numbering-title': ['Title', 'Warning'],
    'h1 + p': [':::']
  }
)

example(
  'a div ends under HTML',
  '::: a\n<hr>\n:::\n::: b\n<hr>\n:::\nAfter',
  {'div @className': [['a'], ['b']], 'p:not(div p)': ['After']},
  {only: ['plain']}
)

example('an unclosed div is reported once', '::: {#thm-a}\nText', {
  rules: ['unclosed-block'],
  '.numbering-theorem': ['Theorem 1. Text']
})

example(
  'headings take attributes',
  '# A {#sec:a .wide}\n\n# B {-}\n\n# C{.unnumbered .unlisted}\n\n# `d`{.r}\n\n::tableofcontents',
  {
    h1: ['1 A', 'B', 'C', '2 d'],
    '.wide @id': ['sec:a'],
    'h1 > code.r': ['d'],
    'nav li': ['1 A', 'B', '2 d']
  }
)

example(
  'a heading’s `label`, which would be its number, is reported',
  '# A {#sec:a label="X"}\n\n# B',
  {hints: ['ignored-attribute'], h1: ['1 A', '2 B']}
)

example(
  'bookdown’s parts and appendices',
  '# (PART) Basics {-}\n\n# A\n\n# (PART\\*) More {-}\n\n# B\n\n# (APPENDIX) Appendix {-}\n\n# C\n\n\\@ref(c)',
  {h1: ['Part I: Basics', '1 A', 'More', '2 B', 'Appendix', 'A C'], [refs]: ['A']}
)

const figures = ['fig:a', 'fig:b', 'fig:c', 'fig-d.e_f'].map((id) => image(id)).join('')
for (const [typed, shown] of Object.entries({
  '@fig:a. @Fig:b’s (@fig-d.e_f), {@fig:c}x': 'Figure 1. Figure 2’s (Figure 4), Figure 3x',
  '[@fig:a] [@fig:a; @fig:c] [@fig:a;@fig:b;@fig:c]': 'Figure 1 Figures 1 and 3 Figures 1–3',
  '[-@fig:a] [-@fig:a; @fig:b]': '1 1, Figure 2',
  '[Fig. @fig:a] [*Figs.* @fig:a; @fig:c] [A @fig:a; A @fig:c]': 'Fig. 1 Figs. 1 and 3 A 1 and 3',
  '[@fig:a, left] [@fig:b; see @doe20, p. 3]': 'Figure 1, left Figure 2 [see @doe20, p. 3]',
  'Figure @fig:a, Figure~\\ref{fig:b}, \\autoref{fig:c}': 'Figure 1, Figure 2, Figure 3',
  '[@doe20] @figure @lem:1961 a@fig:a \\@fig:a `@fig:a`':
    '[@doe20] @figure @lem:1961 a@fig:a @fig:a @fig:a',
  '[small]{.caps} {{< var a >}} \\emph{b}`c`{=latex}': 'small {{< var a >}} \\emph{b}'
}))
  example(`references: ${typed}`, figures + typed, {p: [shown]}, {only: ['plain', 'mdx']})

example('an unknown reference is reported', '@fig:a \\@ref(b) (ref:c)', {
  rules: ['unknown-reference', 'unknown-reference', 'unknown-reference']
})

example(
  'Quarto’s cells stand in the figures and tables that they would give',
  [
    fence('{r}', '#| label: fig-a\n#| fig-cap: |\n#|   Lift by\n#|   *speed*\nplot(a)'),
    fence('{python}', '#| label: fig-b\n#| fig-cap: Two\n#| fig-subcap: [L, R]\nplot(b)'),
    fence('{r}', '#| label: fig-off\n#| fig-cap: Off\n#| eval: false\nplot(c)'),
    fence('{r}', '#| label: plain\n#| fig-cap: Plain\nplot(d)'),
    fence('{ojs}', '//| label: tbl-e\n//| tbl-cap: Data\ntable(e)'),
    fence('{r}', '#| echo: fenced\nf'),
    '@fig-b-2'
  ].join(''),
  {
    figcaption: [
      'Figure 1: Lift by speed',
      '(a) L',
      '(b) R',
      'Figure 2: Two',
      'Plain',
      'Table 1: Data'
    ],
    pre: ['plot(a)', 'plot(b)', 'plot(c)', 'plot(d)', 'table(e)', '#| echo: fenced f'],
    [refs]: ['Figure 2b']
  },
  {file: 'a.qmd'}
)

example(
  'bookdown’s cells, and its text references',
  [
    '(ref:cap) A *long* caption.\n\n',
    fence('{r, fig.cap="Call `f`, twice"}'),
    fence("{r a, fig.cap='(ref:cap)', out.width=c('1', '2')}"),
    fence('{r b, fig.cap=c("L", "R")}'),
    fence('{r c}', "knitr::kable(x, caption = 'Data')"),
    `Table: (\\#tab:d) Typed\n\n${table}\n`,
    '\\@ref(fig:a) \\@ref(fig:b2) \\@ref(tab:c) \\@ref(tab:d) (ref:cap)'
  ].join(''),
  {
    figcaption: [
      'Figure 1: Call f, twice',
      'Figure 2: A long caption.',
      'Figure 3: L',
      'Figure 4: R',
      'Table 1: Data',
      'Table 2: Typed'
    ],
    p: ['2 4 1 2 A long caption.']
  },
  {file: 'a.Rmd'}
)

example('a cell’s broken options are reported', fence('{r}', '#| label: fig-a\n#| fig-cap: "A'), {
  rules: ['invalid-setting']
})

example(
  'an option that R computes is no fault',
  fence('{r}', '#| label: fig-a\n#| fig-cap: !expr paste("A", b)\n#| eval: !expr ok()\nplot(1)'),
  {figcaption: ['Figure 1: paste("A", b)']}
)

example(
  'a LaTeX float gets a hint, as it takes no number',
  '## A\n\n\\begin{figure}[h]\nx\n\\end{figure}',
  {
    hints: ['other-syntax']
  }
)

example(
  'inline notes',
  `${image('fig:a')}a^[See [b](c), \`]\` and\n@fig:a.] d[^e] 2^10^\n\n[^e]: Named.`,
  {sup: ['1', '2', '10'], 'li p': ['See b, ] and Figure 1. ↩', 'Named. ↩']}
)

example(
  'settings of those tools that would change numbers are reported',
  '---\nautoEqnLabels: true\nsecnumdepth: no\nnumber-sections: true\ncrossref:\n  chapters: true\n---\n## Text',
  {hints: ['ignored-attribute', 'ignored-attribute']}
)

example(
  'our own syntax works beside it',
  '![alt](a.png "Title") {#a}\n\n::::theorem{#b}\n::: c\nText\n:::\n::::\n\n$$ {#c}\nx\n$$\n\n:ref[a,b,c]',
  {figcaption: ['Figure 1: Title'], [refs]: ['Figure 1', 'Theorem 1', 'Equation (1)']}
)

test('smart punctuation changes no id or attribute', () => {
  const source = '![A](a.png){#fig:a-b fig-alt="c--d"}\n\n"@fig:a-b"'
  const setup = {before: [remarkSmartypants], after: [remarkPandoc]}
  expectAll(render(source, {}, setup), {'img @alt': ['c--d'], [refs]: ['Figure 1']})
})

test('MDX keeps its expressions', () => {
  const tree = createProcessor(pipelines.pandocMdx).parse('{a}\n\nb {c = 1} {-1} {d ? "#" : .5}')
  assert.equal(
    [tree.children[0], ...tree.children[1].children].flatMap(
      ({type}) => type.match(/^mdx.*/) ?? []
    ),
    ['mdxFlowExpression', 'mdxTextExpression', 'mdxTextExpression', 'mdxTextExpression']
  )
})

test('in a book, the type is `book` and references cross pages', () => {
  const root = temporaryFolder({
    '1.qmd': `# One {#sec-one}\n\n${fence('{r}', '#| label: fig-a\n#| fig-cap: A')}@tbl:b`,
    '2.Rmd': `# Two\n\n${fence('{r c, fig.cap="C"}')}@sec-one @fig-a \\@ref(fig:c)`,
    '3.md': `## More\n\n${table}: B {#tbl:b}`
  })
  const chapters = ['1.qmd', '2.Rmd', '3.md']
  const processor = createProcessor({after: [remarkPandoc, [remarkBook, {root, chapters}]]})
  const page = (name) =>
    inspect(processor, {path: path.join(root, name), value: readFileSync(path.join(root, name))})
  expectAll(page('1.qmd'), {figcaption: ['Figure 1.1: A'], [refs]: ['Table 2.1']})
  expectAll(page('2.Rmd'), {[refs]: ['Chapter 1', 'Figure 1.1', '2.1']})
})

test('rehype-citation gets the citations', async () => {
  const folder = temporaryFolder({
    'refs.bib': '@book{doe20, author = {Doe, Jane}, title = {Kites}, year = {2020}}'
  })
  const processor = createProcessor({
    ...pipelines.pandoc,
    rehype: [[rehypeCitation, {bibliography: 'refs.bib', path: folder, suppressBibliography: true}]]
  })
  const file = await processor.process(
    `${image('fig:a', 'After [@doe20]')}@doe20 has @fig:a [see @doe20, p. 3] [@fig:a; @doe20].^[In [-@doe20].]`
  )
  const shown = String(file)
    .replace(/<[^>]*>/g, '')
    .replace(/\s+/g, ' ')
  assert.match(shown, 'Figure 1: After (Doe, 2020)')
  assert.match(shown, 'Doe (2020) has Figure 1 (see Doe, 2020, p. 3) Figure 1 (Doe, 2020).1')
  assert.match(shown, 'In (2020).')
  assert.equal(file.messages, [])
})

example('an escaped space does not break', `${image('fig:a')}Fig.\\ @fig:a, e.g.\\ so`, {
  p: ['Fig. 1, e.g. so']
})

example(
  'a table counts whether its caption is typed or computed',
  [
    fence('{r a}', 'kable(x, # it isn\'t "y"\n  caption = paste("N", f(n)))'),
    fence('{r b}', 'knitr::kable(x, caption = NULL)\nlabs(caption = "No")'),
    fence('{r c}', 'kable(head(x), caption = "Last (one)")'),
    '\\@ref(tab:c)'
  ].join(''),
  {figcaption: ['Table 1: paste("N", f(n))', 'Table 2: Last (one)'], [refs]: ['2']},
  {file: 'a.Rmd'}
)

test('ids hold in a whole book, also those that Pandoc makes of titles', () => {
  const {page} = createBook(
    {
      'a.md': '# Data & Methods\n\n## Notes\n\n## Aims {#aims}\n\n## Top',
      'b.md': '# 2nd v1.0\n\n## Notes',
      'c.md':
        '# C\n\n\\@ref(data-methods) \\@ref(nd-v1.0) \\@ref(notes-1) [x](#aims) [y][k] [z](#top) [w](#no)\n\n<a id="top"></a>\n\n[k]: #notes'
    },
    {},
    {before: [remarkPandoc]}
  )
  expectAll(page('c.md'), {
    [refs]: ['1', '2', '2.1'],
    'a @href': [
      ...['a.md#data--methods', 'b.md#2nd-v10', 'b.md#notes'],
      ...['a.md#aims', 'a.md#notes', '#top', '#no']
    ]
  })
})

example(
  'a brace may open an item or a quote that runs on without its mark',
  '- {\nlazy\n\n> {#a\nlazy',
  {li: ['{ lazy'], blockquote: ['{#a lazy']},
  {only: ['plain', 'directive']}
)

example(
  'an image above a cell is a part of their figure, and not its caption',
  `::: {#fig-all}\n${image('fig-a')}${fence('{r}', '#| label: fig-b\n#| fig-cap: B\nx')}:::`,
  {figcaption: ['(a) A', '(b) B', 'Figure 1']}
)

test.run()
