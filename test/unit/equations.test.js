import {format} from 'prettier'
import rehypeKatex from 'rehype-katex'
import rehypeMathjax from 'rehype-mathjax'
import remarkNumbering from 'remark-numbering'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {
  createProcessor,
  en,
  example,
  expectAll,
  fence,
  markdownParser,
  pipelines,
  render
} from '../support/render.js'

const tex = String.raw
const display = (value, id = '') => `$$${id && ` {#${id}}`}\n${value}\n$$\n\n`
const numbers = '[data-kind=equations][data-number] @dataNumber'

test('the markup', () => {
  assert.is(
    render(display('x', 'a')).html(),
    '<div class="numbering-equation" id="a" data-kind="equations" data-number="(1)"><pre><code class="language-math math-display">x</code></pre><span class="numbering-number">(1)</span></div>'
  )
})

example(
  'every way of giving an id',
  `${display('a', 'a')}$ b $ {#b}\n\n$$ c $$ {/* #c */}\n\n${display('no')}${display(tex`d \label{d}`)}${display('e', '_')}$f \\label{f}$\n\n$no$`,
  {
    '.numbering-equation @id': ['a', 'b', 'c', 'd', 'equation-5', 'f'],
    '.numbering-equation .math-display': [...'abcdef']
  }
)

example('a second id is another name', `${display(tex`x \label{b}`, 'a')}:ref[b]`, {
  'a @href': ['#a']
})

example(
  'a tag is the number, shown once, and uses up none',
  `${display(tex`a \tag{H}`, 'a')}${display(tex`b \tag*{B}`, 'b')}${display(tex`c \tag{$\star$}`, 'c')}${display('d', 'd')}:ref[a]`,
  {
    [numbers]: ['(H)', 'B', '(⋆)', '(1)'],
    '.numbering-equation': ['a(H)', 'bB', tex`c \tag{$\star$}`, 'd(1)'],
    a: ['Equation (H)']
  },
  en
)

example(
  'with the format off an id is only an anchor',
  `${display(tex`x \label{a}`)}:ref[a]`,
  {'#a': ['x'], a: ['a']},
  {doctype: 'docs'}
)

example(
  'an id on the closing fence, however the formula is broken over lines',
  '$$\na\n$$ {#a}\n\n# Next\n\n> $$\n> b $${/* #b */}\n\n- $$ c \\\\\n  \\{d\\} $$ {#c}\n\n$$$\r\ne\r\n\r\n$$$\t{#_} \r\nRest\n\n$$\n$$ {#empty}',
  {
    '.numbering-equation @id': ['a', 'b', 'c', 'equation-4', 'empty'],
    '.math-display': ['a', 'b', tex`c \\ \{d\}`, 'e', ''],
    'h1, p': ['1 Next', 'Rest']
  }
)

test('a closing id needs `remark-math`, and is reported in a tree parsed without the plugin', () => {
  const source = '$$\na\n$$ {#late}\n\nRest'
  const withoutMath = unified().use(remarkParse).use(remarkNumbering)
  assert.equal(
    withoutMath.parse(source).children.map(({type}) => type),
    ['paragraph', 'paragraph']
  )
  const file = new VFile(source)
  createProcessor().runSync(markdownParser().parse(source), file)
  assert.ok(file.messages.some(({ruleId}) => ruleId === 'id-after-fence'))
})

example(
  'an id on the first line of the formula, on the line after it, or on both fences',
  '$$\n{#a}\na\n$$\n\n$$\nb\n$$\n\n{#b}\n\n$$\nc\n$$\n{#c}\nText\n\n$$ {#d}\nd\n$$ {#also}\n\n$$\n{-}\ne\n$$\n\n\\{#text}\n\n:ref[also]',
  {
    '.numbering-equation @id': [...'abcd'],
    '.math-display': [...'abcd', '{-} e'],
    p: ['Text', '{#text}', '(4)']
  }
)

example(
  'formulas on lines of their own within a paragraph',
  '$a$ {#a}\n$$b$$ {#_}  \n$c \\label{c}$\n\n1. So *that*\n   $d$ {#d}\n   $no$\n   holds.',
  {
    [numbers]: ['(1)', '(2)', '(3)', '(4)'],
    '.numbering-equation @id': ['a', 'equation-2', 'c', 'd'],
    'li, br': ['So that d(4) no holds.'],
    'li @id': [null]
  }
)

test('every way of giving an id has a spelling that survives Prettier', async () => {
  const source = [
    display('a_1 * b_2', 'a'),
    display('b', '_'),
    '$$ {-}\nno \\label{no}\n$$\n\n',
    '$$\nc\n$$\n{#c}\n\n',
    '$d_1$ {#d}\n$$e$$ {#e}\n\n',
    display(tex`\begin{align} f \label{f_1_} \\ g \label{g} \end{align}`),
    ':ref[a,c,d,e,g]\n'
  ].join('')
  expectAll(render(source), {'[data-number] @dataNumber': [...'1234567'].map((n) => `(${n})`)})
  for (const [parser, pipeline] of Object.entries({markdown: {}, mdx: pipelines.mdx})) {
    const formatted = await format(source, {parser})
    assert.is(render(formatted, {}, pipeline).html(), render(source).html(), parser)
  }
})

example('a label within a line of text', 'So $x \\label{a}$.', {rules: ['stray-id']})

const rows = display(tex`\begin{align}
p &= \begin{cases} u \\ v \end{cases} \label{p} \\
q &= \sum_{\substack{i \\ j}} \nonumber \\ % \label{no} \\
r &= 100\% \label{r} % a comment
\\[1ex]
s &= 4 \tag{S} \label{s} \\
t &= 5 \notag \label{t} \\
u &= 6 \\
v &= 7 \label{v}
\end{align}`)

example('rows', `${rows}:ref[p] :ref[r] :ref[s] :ref[t] :ref[v] :ref[no]`, {
  p: ['(1) (2) (S) t (3) [???]'],
  '.numbering-anchor @id': [...'prstv'],
  rules: ['unknown-reference']
})

example(
  '`\\eqref` and `\\ref`',
  `${display('x', 'a')}$\\eqref{a} \\ref{a} \\eqref{b} % \\eqref{c}$`,
  {
    '.math-inline': [tex`\text{(1)} \text{1} \text{[???]} % \eqref{c}`],
    rules: ['unknown-reference']
  }
)

example(
  'a page with none of our equations keeps the renderer’s numbers',
  display(tex`\begin{align}x\end{align}`),
  {code: [tex`\begin{align}x\end{align}`]}
)

const paper = [
  rows,
  display(tex`\begin{gather} a \label{g} \\ b \end{gather}`),
  display(tex`\begin{align} a \\ b \end{align}`),
  display(tex`\begin{align} a \\ b \end{align}`, 'whole'),
  display(tex`\begin{equation} a = \eqref{p} \text{ by \eqref{s}} \label{e} \end{equation}`)
].join('')

test('KaTeX draws each number once, and none of its own', () => {
  const result = render(paper, {}, {rehype: [rehypeKatex]})
  expectAll(result, {'.katex-error,.eqn-num': [], '.numbering-number': ['(5)', '(6)']})
  assert.equal(
    result.query('.tag').map((text) => text.replaceAll('\u200b', '')),
    ['(1)(2)(S)(3)', '(4)']
  )
})

test('MathJax draws each number once, and none of its own', () => {
  const result = render(paper, {}, {rehype: [[rehypeMathjax, {tex: {tags: 'ams'}}]]})
  expectAll(result, {'[data-mjx-error],[fill=red]': [], '.numbering-number': ['(5)', '(6)']})
  assert.is(result.query('[data-mml-node=mlabeledtr]').length, 5)
})

test('a format reaches TeX as text', () => {
  const source = `${display(tex`\begin{align} x \label{x} \\ y = \eqref{x} \end{align}`)}`
  const options = {numbering: {equations: tex`#1_%&$\{}~^\\`}}
  const katex = render(source, options, {rehype: [[rehypeKatex, {output: 'html'}]]})
  expectAll(katex, {'.katex-error': []})
  assert.match(katex.query('.tag')[0], /^#1_%&\${}∼ \^\\/)
  expectAll(render(source, options, {rehype: [rehypeMathjax]}), {'[data-mjx-error],[fill=red]': []})
})

example(
  'a math fence with an id is an equation, and any other is code',
  `${['math {#a}', 'math{#b}', 'math', 'math "Raw" {#c}', 'mathematica {#d}']
    .map((info) => fence(info))
    .join('')}${fence('math', tex`y \label{e}`)}:ref[a,b,e] :ref[c,d]`,
  {
    [numbers]: ['(1)', '(2)', '(3)'],
    '.numbering-equation .math-display': ['x', 'x', 'y'],
    p: ['Equations (1)–(3) Listings 1 and 2']
  },
  {doctype: 'article'}
)

test('a reference in math gets a hint that names the command', () => {
  const {file} = render(`${display(tex`\text{by :ref[a]}`, 'a')}So $:ref[a]$.`)
  assert.is(file.messages.length, 2)
  for (const {reason, fatal} of file.messages) {
    assert.match(reason, tex`\ref{a}`)
    assert.is(fatal, undefined)
  }
})

test.run()
