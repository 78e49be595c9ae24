// What the Pandoc reader takes from Quarto's and Pandoc's Markdown, beyond numbers and references.
import remarkNumbering from 'remark-numbering'
import remarkPandoc from 'remark-numbering/pandoc'
import remarkStringify from 'remark-stringify'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {expectAll, fence, markdownParser, pipelines, render} from '../../support/render.js'

function example(name, value, expected, only = ['pandoc', 'pandocMdx']) {
  test(name, () => {
    for (const setup of only)
      expectAll(render(value, {}, pipelines[setup]), expected, `in ${setup}`)
  })
}

const div = (attributes, body) => `::: {${attributes}}\n${body}\n:::\n\n`

test('conditions are those of HTML, with no profile', () => {
  const isShown = {
    '.content-hidden': false,
    '.content-visible': true,
    '.content-visible when-format="html:js"': true,
    '.content-visible when-format="revealjs"': false,
    '.content-visible when-format="html" unless-format="epub"': true,
    '.content-visible when-format="html" when-format="pdf"': true,
    '.content-visible unless-format="html"': false,
    '.content-hidden when-format="pdf"': true,
    '.content-hidden unless-format="pdf"': false,
    '.content-hidden when-format="pdf" when-meta="is.draft"': true,
    '.content-hidden when-meta="is.draft"': false,
    '.content-hidden unless-meta="other"': false,
    '.content-visible when-profile="teacher"': false,
    '.content-hidden when-profile="teacher"': true
  }
  for (const [attributes, shown] of Object.entries(isShown)) {
    const source = `---\nis: {draft: true}\n---\n\n${div(attributes, '## A')}## B\n\nx [y]{${attributes}}\n\n${fence(`{.r ${attributes}}`)}`
    const expected = shown
      ? {h2: ['1 A', '2 B'], p: ['x y'], pre: ['x']}
      : {h2: ['1 B'], p: ['x'], pre: []}
    expectAll(render(source, {}, pipelines.pandoc), {...expected, hints: []}, attributes)
  }
})

example(
  'what is hidden takes no number, id or footnote, at any depth',
  `${div('#fig-a', `${div('.content-visible when-format="pdf"', '![](a.pdf)')}${div('.content-visible when-format="html"', '![](a.png)')}Map`)}${div('#exr-a', `Add.\n\n${div('.content-hidden #sol-a', 'Four^[Really.]\n\n[u]: /u')}`)}[link][u] @fig-a`,
  {
    'img @src': ['a.png'],
    figcaption: ['Figure 1: Map'],
    '#sol-a, .footnotes': [],
    'a @href': ['/u', '#fig-a']
  }
)

test('lists take letters, roman numerals and `#` by Pandoc’s rules', () => {
  const lists = {
    'a. x\nb. y': ['a 1 2'],
    'a) x\nb) y\n(c) z': ['a 1 2', 'a 3 1'],
    '(i) x\n(ii) y\n(v) z': ['i 1 3'],
    'h. x\ni. y': ['a 8 2'],
    'IV. x\nV.  y': ['I 4 2'],
    'A) x\n\nB) y': ['A 1 2'],
    'B.  x': ['A 2 1'],
    '#. x\n#. y': ['1 1 2'],
    '(2) x\n(3) y': ['1 2 2'],
    '3. x\n   a. y\n      (i) z\n   b. y\n4. x': ['1 3 2', 'a 1 2', 'i 1 1'],
    '> a. x\n> b. y': ['a 1 2'],
    'B. Russell': [],
    'p. 5': [],
    'text\na. x': [],
    'e.g. x\n\nmild. x\n\n(a. x\n\na\\. x': []
  }
  const writer = markdownParser().use(remarkNumbering).use(remarkPandoc).use(remarkStringify)
  for (const [source, expected] of Object.entries(lists)) {
    for (const markdown of [source, writer.stringify(writer.parse(source))]) {
      const {query, html} = render(markdown, {}, pipelines.pandoc)
      const [types, starts] = [query('ol @type'), query('ol @start')]
      const found = types.map((type, at) => `${type ?? 1} ${starts[at] ?? 1}`)
      assert.equal(
        found,
        expected.map((list) => list.slice(0, -2)),
        html()
      )
      const items = expected.reduce((sum, list) => sum + Number(list.at(-1)), 0)
      assert.is(query('li').length, items, html())
    }
  }
})

example(
  'an equation under a lettered item is counted',
  'a.  Boil.\n\n    $$\n    x\n    $$ {#eq-a}\n\nb.  See @eq-a.',
  {'li [data-number] @id': ['eq-a'], '.numbering-ref': ['Equation (1)']}
)

test('a whole formula in a line leaves the next block to open', () => {
  for (const lines of ['We have\n$$a$$.\nThen', '$$a$$ and $$b$$', 'So $$a\n$$ and', 'A \\$$ sign'])
    expectAll(render(`${lines}\n$$\nb\n$$ {#eq-b}\n\n## Two`, {}, pipelines.pandoc), {
      h2: ['1 Two'],
      '#eq-b @dataNumber': ['(1)']
    })
})

example(
  'a quoted caption may go on without an indent',
  fence('{r}', '#| label: fig-a\n#| fig-cap: "Rain by\n#| month: all"\n#| echo: true\nplot(x)'),
  {figcaption: ['Figure 1: Rain by month: all']}
)

example(
  'subscripts, superscripts and spans',
  '## [Salt]{.smallcaps}\n\nH~2~O s^-1^ x^*a*\\ b^ ~~no~~ 2^n and 3^m a[^x]b[^y] [a [b] *c*]{.mark lang=de} []{#here}',
  {
    sub: ['2'],
    sup: ['-1', 'a b'],
    del: ['no'],
    'h2 .smallcaps': ['Salt'],
    '.mark[lang=de]': ['a [b] c'],
    'span#here': [''],
    p: ['H2O s-1 xa b no 2^n and 3^m a[^x]b[^y] a [b] c']
  }
)

example(
  'what is for a PDF shows nothing',
  `## Salt\\index{salt}\n\n\\newpage\n\n{{< pagebreak >}}\n\n\\noindent A\\index{a@\\textit{b c}\n!d} \\vspace*{1em}b\`\\,\`{=latex}.\n\n${fence('{=latex}')}\\newcommand{\\R}[1]{\\mathbb{#1}}`,
  {
    h2: ['1 Salt'],
    p: ['A b.', '\\newcommand{\\R}[1]{\\mathbb{#1}}'],
    'p > [hidden] > code @className': [['language-math', 'math-inline']],
    pre: [],
    hints: []
  }
)

test('a raw block of HTML is HTML', () => {
  const setup = {...pipelines.pandoc, toHast: {allowDangerousHtml: true}}
  const {tree} = render(fence('{=html}', '<hr>'), {}, setup)
  assert.equal([tree.children[0].type, tree.children[0].value], ['raw', '<hr>'])
})

example(
  'metadata further down is no heading',
  '## A\n\n---\nnocite: |\n  @a\n---\n\n## B\n\n---\nNote: c\n---',
  {h2: ['1 A', '2 B', '3 Note: c']}
)

example(
  '`meta` is text, wherever it stands',
  '---\nsite: {url: /a, name: "*<b>*"}\n---\n\n[{{< meta site.name >}}]({{< meta site.url >}}/b) `{{< meta site.name >}}` {{{< meta x >}}}',
  {p: ['*<b>* *<b>* {{< meta x >}}'], 'a @href': ['/a/b'], em: [], hints: []}
)

test('each kind that stays unread gets one hint', () => {
  const kinds = [
    '\\textbf{a}',
    '{{< video a >}}',
    '{{< var a >}}',
    '{{< include a >}}',
    '(@) a',
    '`r 1`'
  ]
  const source = `## A\n\n${[...kinds, ...kinds, 'C:\\Users `\\emph{a}`'].join('\n\n')}`
  const {file, hints} = render(source, {}, pipelines.pandoc)
  assert.equal(hints, Array(kinds.length).fill('other-syntax'))
  assert.equal(
    file.messages.map(({line}) => line),
    [3, 5, 7, 9, 11, 13]
  )
})

test('`allHeadings` counts headings as Quarto does', () => {
  const source = [
    '# A\n\n### Skipped\n\n## B {-}\n\n### Under\n\n> ## Quoted\n\n',
    div('.callout-note', '## Title\n\n## In a box'),
    div('.panel-tabset', '## Tab\n\n### In a tab')
  ].join('')
  const options = {doctype: 'book', allHeadings: true}
  expectAll(render(source, options, pipelines.pandoc), {
    'h2, h3': [
      '1.0.1 Skipped',
      'B',
      '1.0.2 Under',
      '1.1 Quoted',
      '1.2 In a box',
      'Tab',
      '1.2.1 In a tab'
    ]
  })
  const page = (matter) =>
    render(`---\n${matter}\n---\n# A\n## B\n### C`, options, pipelines.pandoc)
  expectAll(page('number-depth: 2'), {'h1, h2, h3': ['1 A', '1.1 B', 'C'], hints: []})
  expectAll(page('format: {html: {number-sections: false}}'), {'h1, h2, h3': ['A', 'B', 'C']})
})

test('references may have another name than captions', () => {
  const options = {localization: {std: {en: {figure: 'Plate', 'figure/reference': 'pl.'}}}}
  expectAll(render('![A](a.png){#fig-a}\n\n@fig-a', options, pipelines.pandoc), {
    figcaption: ['Plate 1: A'],
    '.numbering-ref': ['pl. 1']
  })
})

// As in Quarto 1.9.38.
example(
  'a callout is numbered by the prefix of its id',
  `${div('#nte-a .callout-note', '## Mind\n\nx')}${div('.callout-note', 'x')}${div('#nte-b .callout-tip', 'x')}${div('#tip-a .callout-tip', 'x')}@nte-b @tip-a`,
  {
    '.numbering-box .numbering-title': ['Note 1: Mind', 'Note', 'Note 2', 'Tip 1'],
    '.numbering-ref': ['Note 2', 'Tip 1'],
    hints: []
  }
)

// As in Pandoc 3.8.3.
example('a dash needs no space after it', '## A {-#a}\n\n## B {-.x}\n\n## C', {
  h2: ['A', 'B', '1 C'],
  'h2 @id': ['a', 'b', 'c']
})

test('a cell straight under HTML is code, but not in a comment', () => {
  const cell = fence('{r}', '#| label: fig-a\nplot(x)\n\n# comment').trimEnd()
  const setup = {...pipelines.pandoc, toHast: {allowDangerousHtml: true}}
  for (const tags of ['<div align="center">', '<details>\n<summary>S</summary>', '<br>']) {
    const result = render(`${tags}\n${cell}\n</div>\n\n## A`, {}, setup)
    expectAll(result, {'h1, h2': ['1 A'], 'figure @id': ['fig-a']}, tags)
    assert.equal([result.tree.children[0].type, result.tree.children[0].value], ['raw', tags])
  }
  expectAll(render(`<!--\n${cell}\n-->`, {}, setup), {figure: []})
})

test.run()
