// What KaTeX and MathJax make of the TeX that they get.
import {selectAll} from 'hast-util-select'
import {toString as toText} from 'hast-util-to-string'
import rehypeKatex from 'rehype-katex'
import rehypeMathjax from 'rehype-mathjax'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createBook} from '../support/book.js'
import {createProcessor, example, expectAll, inspect, render} from '../support/render.js'

const tex = String.raw
const display = (value, id = '') => `$$${id && ` {#${id}}`}\n${value}\n$$\n\n`
const inOrder = (text) => text.match(/\([^()]*\)/g) ?? []

/** The text of MathJax's SVG, whose glyphs name their code points. */
const glyphs = (node) =>
  selectAll('[data-c]', node)
    .map(({properties}) => String.fromCodePoint(Number.parseInt(properties.dataC, 16)))
    .join('')

/** How to find the numbers that each renderer shows, and what it must not show. */
const renderers = {
  KaTeX: {
    plugin: [rehypeKatex, {trust: true, strict: 'ignore'}],
    faults: '.katex-error, .eqn-num, [style*=cc0000]',
    shown: (tree) => selectAll('.katex-html, .numbering-number', tree).map(toText)
  },
  'KaTeX as MathML': {
    plugin: [rehypeKatex, {trust: true, strict: 'ignore', output: 'mathml'}],
    faults: '.katex-error, .mml-eqn-num, [mathcolor="#cc0000"]',
    shown: (tree) => selectAll('semantics > :first-child, .numbering-number', tree).map(toText)
  },
  MathJax: {
    plugin: [rehypeMathjax, {tex: {tags: 'ams'}}],
    faults: '[data-mjx-error], [fill=red]',
    shown: (tree) =>
      selectAll('mjx-container, .numbering-number', tree).map((node) =>
        node.tagName === 'span' ? toText(node) : glyphs(node)
      )
  }
}

/** A test that every renderer shows just these texts in parentheses, in any order. */
function typeset(name, markdown, numbers, {options, ...expected} = {}) {
  test(name, () => {
    for (const [renderer, {plugin, faults, shown}] of Object.entries(renderers)) {
      const result = inspect(createProcessor({options, rehype: [plugin]}), markdown)
      expectAll(result, {[faults]: [], ...expected}, `with ${renderer}`)
      const found = inOrder(shown(result.tree).join('').normalize('NFKC').replace(/’/g, "'"))
      assert.equal(found.sort(), numbers.toSorted(), `with ${renderer}`)
    }
  })
}

typeset(
  'rows keep their numbers in every environment and output',
  display(
    tex`\begin{align} a &= b & c &= d \label{a} \\ e \label{e} \\ f \tag{T} \\ g \end{align}`
  ) +
    display(tex`\begin{gather} a \label{g} \\ b \tag{\eqref{a}b} \\ \end{gather}`) +
    display(tex`\begin{alignat}{1} a &= b \label{t} \end{alignat}`),
  ['(1)', '(2)', '(T)', '(3)', '(1)', '(4)']
)

typeset(
  'a tag may hold references, forward and through other tags',
  display(tex`a \tag{\ref{again}b} \label{third}`) +
    display('a', 'one') +
    display(tex`b \tag{\ref{one}'} \label{again}`) +
    display(tex`\begin{align} c \tag{\textbf{\ref{one}}c} \label{row} \end{align}`) +
    tex`:ref[third] :ref[again] :ref[row] $\eqref{again}$`,
  ["(1'b)", '(1)', "(1')", '(1c)', "(1')"],
  {a: ["(1'b)", "(1')", '(1c)']}
)

example(
  'tags that refer to each other, or to nothing, are reported',
  display(tex`a \tag{\ref{b}}`, 'a') +
    display(tex`b \tag{\ref{a}}`, 'b') +
    display(tex`c \tag{\ref{nowhere}}`, 'c'),
  {'.numbering-number': Array(3).fill('([???])'), hints: Array(3).fill('unknown-reference')}
)

test('a reference shows a tag as it reads', () => {
  for (const [tag, text] of [
    [tex`\textbf{A}`, '(A)'],
    [tex`{\bf A}.\,2`, '(A. 2)'],
    [tex`$\mathrm{H}_0$`, '(H₀)'],
    [tex`$P_{n+1}^{2}$`, '(Pₙ₊₁²)'],
    [tex`$\alpha^\prime$`, '(α′)'],
    [tex`$\tilde{A}^*$`, '(Ã*)'],
    [tex`$L_q$`, '(L_q)'],
    [tex`\textcolor{red}{R\&D \{1\} 5\%}`, '(R&D {1} 5%)'],
    [tex`$\frac{1}{2}$`, tex`($\frac{1}{2}$)`]
  ])
    expectAll(render(`${display(`x \\tag{${tag}}`, 'a')}:ref[a]`), {a: [text]})
})

typeset(
  '`%` starts no comment in an address or in verbatim text',
  display(tex`\href{https://example.com/a%20b}{y} \label{link}`) +
    display(tex`\verb|5% \label{no} {| \verb+%+ \label{verb}`),
  ['(1)', '(2)'],
  {'.numbering-equation @id': ['link', 'verb']}
)

test('`%` starts no comment in `\\url`, which only KaTeX has', () => {
  const source = display(tex`\url{https://example.com/a%20b} \label{url}`)
  expectAll(render(source, {}, {rehype: [renderers.KaTeX.plugin]}), {
    '.katex-error': [],
    '.numbering-number': ['(1)']
  })
})

typeset(
  'an `align` inside a group has one series of numbers',
  display(tex`{\small \begin{align} a \label{a} \\ b \\ c \label{c} \end{align}}`) +
    display(tex`\color{blue}{\begin{gather} a \\ b \end{gather}}`, 'whole') +
    display(tex`{\begin{align} a \\ b \end{align}}`),
  ['(1)', '(2)', '(3)'],
  {'.numbering-anchor @id': ['a', 'c']}
)

typeset(
  'macros that refer or label work where they are called',
  display(tex`\newcommand{\by}[1]{\text{by \eqref{#1}}} \def\row#1#2{#1 \label{#2}}
\newcommand\first{\by{a}} \newcommand{\fixed}{\eqref{b}} x \fixed`) +
    display(tex`\begin{align} \row{x}{a} \\ \row{\by{a}}{b} \end{align}`) +
    tex`So $\by{b} \first$.`,
  ['(2)', '(1)', '(1)', '(2)', '(2)', '(1)']
)

example(
  'a macro’s optional argument, and a macro that is defined anew',
  display('x', 'a') +
    tex`$\newcommand{\by}[2][eq]{#1\ref{#2}}$ $\by{a}\by[see]{a}$ $\def\by#1{#1}$ $\by{a}$`,
  {
    '.math-inline': [
      tex`\newcommand{\by}[2][eq]{#1\ref{#2}}`,
      tex`eq\text{1}see\text{1}`,
      tex`\def\by#1{#1}`,
      tex`\by{a}`
    ]
  }
)

test('macros that grow without bound are stopped', () => {
  const names = Array.from({length: 30}, (_name, index) => 'm'.repeat(index + 1))
  const doubling = names.slice(1).map((name, at) => `\\def\\${name}{\\${names[at]}\\${names[at]}}`)
  assert.equal(render(display(tex`\def\m{\label{a}} ${doubling.join('')}`)).rules, ['limit'])
})

const subequations = (body) => display(tex`\begin{subequations}${body}\end{subequations}`)

typeset(
  'subequations',
  display('a', 'a') +
    subequations(tex`\label{all}
\begin{align} x \label{x} \\ y \\ n \notag \\ t \tag{T} \\ z \label{z} \\ \end{align}
\begin{equation} e \label{e} \end{equation}
\begin{gather*} s \end{gather*}`) +
    subequations(' bare ') +
    subequations(tex`\begin{align*} none \end{align*}`) +
    display('b', 'b') +
    ':ref[all] :ref[x] :ref[e]',
  ['(1)', '(2a)', '(2b)', '(T)', '(2c)', '(2d)', '(3a)', '(4)'],
  {a: ['(2)', '(2a)', '(2d)'], '.numbering-subequations @id': ['all', 'equation-3', null]}
)

test('a repeated formula has the macros of its own page, and the original stays as typed', () => {
  const {page} = createBook({
    'a.md': tex`$\def\R{no}$

::tableofcontents{scope=book}

:::theorem{restates=t}
:::

:ref[h]{form=title}`,
    'b.md': tex`$$
\newcommand{\R}{\mathbb{R}} \newcommand{\n}[2][p]{\lVert#2\rVert_#1} \def\v#1{\n[2]#1}
\DeclareMathOperator{\tr}{tr} \def\loop{\loop}
$$

# On $\R^n$ {#h}

:::theorem[$\tr A$]{#t}
$\v x + \n{\R}$ and $\loop$

$$
\R \label{e} \eqref{e}
$$
:::

$\def\R{later}$`
  })
  assert.equal(page('a.md').query('.language-math').slice(1), [
    tex`\mathbb{R}^n`,
    tex`\operatorname{tr} A`,
    tex`\lVert x\rVert_2 + \lVert\mathbb{R}\rVert_p`,
    tex`\loop`,
    tex`\mathbb{R} \text{(1)}`,
    tex`\mathbb{R}^n`
  ])
  assert.equal(page('b.md').query('h1 code, [data-block] .math-inline').slice(0, 3), [
    tex`\R^n`,
    tex`\tr A`,
    tex`\v x + \n{\R}`
  ])
})

test.run()
