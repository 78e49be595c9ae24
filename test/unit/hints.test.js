import remarkNumbering from 'remark-numbering'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {en, figure, pipelines, render, table} from '../support/render.js'

const start = '# A\n\n'

/** Input, the one hint that it gets, its line, and what the hint says to type. */
const cases = [
  ['::: figure\nx\n:::', 'near-miss', 3, '`:::figure`'],
  [':::theorem [Big]\nx\n:::', 'near-miss', 3, '`:::theorem[Big]`'],
  [':::proof{of=t} So. :::', 'near-miss', 3, 'no formatter joins'],
  ['See :ref [a].', 'near-miss', 3, 'write `:ref['],
  ['## Bay {#bay}\n\n[](#bya)', 'near-miss', 5, 'mend the id'],
  ['Some {#a} text.', 'near-miss', 3, 'after a heading'],
  ['Some text. {-}', 'near-miss', 3, 'after a heading'],
  [':::box{type=warnign}\nx\n:::', 'near-miss', 3, '`warning`'],
  ['::numbering{taks=1}\n\n:::numbered[tasks]\n:number\n:::', 'near-miss', 3, '`tasks`'],
  [':::figure[A]{shrot=b}\nx\n:::', 'ignored-attribute', 3, '`short`'],
  ['::restart[figures]{fromat=S1}', 'ignored-attribute', 3, '`format`'],
  ['## 2.1 Setup', 'typed-number', 3, '`2.1`'],
  ['::appendix\n\n# Appendix A: Units', 'typed-number', 5, '`Appendix A:`'],
  [figure('Figure 3: Map'), 'typed-number', 3, '`Figure 3:`'],
  ['```js "Sum" {continues=a}\nx\n```', 'near-miss', 3, '`{#_ continues=a}`'],
  ['![](a.png "A")\n![](b.png "B")', 'near-miss', 3, 'blank lines'],
  [
    '$$\n\\begin{aligned}a \\label{a} \\\\ b \\label{b}\\end{aligned}\n$$',
    'near-miss',
    3,
    '`align`'
  ],
  [`${figure()}::numbering{figures=S1}`, 'late-setting', 5, '`::restart[figures]{format=S1}`'],
  [':::exercise{#ex}\nx\n:::\n\n:ref[ex]', 'unnumbered-target', 7, 'exercises'],
  [`${figure('A', 'fig:a')}See @fig:a.`, 'other-syntax', 5, 'remark-numbering/pandoc'],
  [`${table}\n: Loads`, 'other-syntax', 7, 'remark-numbering/pandoc'],
  ['::: {#fig-a}\nx\n:::', 'other-syntax', 3, 'remark-numbering/pandoc']
]

for (const [markdown, rule, line, advice] of cases) {
  test(`${rule}: ${JSON.stringify(markdown)}`, () => {
    for (const name of ['plain', 'directive']) {
      const {file, hints, rules} = render(start + markdown, {...en, strict: true}, pipelines[name])
      assert.equal([hints, rules, file.messages[0]?.line], [[rule], [], line], name)
      assert.match(file.messages[0].reason, advice)
    }
    assert.equal(render(start + markdown, {...en, ignore: [rule]}).file.messages, [])
    assert.throws(() => render(start + markdown, {...en, strict: 'all'}), /strict/)
  })
}

test('a `Table:` caption that may not be read as meant', () => {
  const hintsOf = (...blocks) =>
    render(blocks.join('\n\n'), {doctype: 'article'}).file.messages.map(({line}) => line)
  const [rows, one, two] = [table.trim(), 'Table: One {#a}', 'Table: Two {#b}']
  assert.equal(hintsOf(rows, 'Table: More {continues=a}'), [5])
  assert.equal(hintsOf(rows, 'Table: More {.wide note="Ours"}'), [5])
  assert.equal(hintsOf(rows, one, rows, two, rows), [11])
  assert.equal(hintsOf(rows, one, rows, two), [])
  assert.equal(hintsOf(one, rows, two, rows, rows), [])
  assert.equal(hintsOf(rows, '"One" {#a}', rows), [])
})

test('a mistyped setting in front matter', () => {
  const {file, hints} = render('---\ntitle: A\nNumbering: false\n---\n# A')
  assert.equal([hints, file.messages[0].line], [['near-miss'], 3])
})

test('a tree that was parsed without the plugin', () => {
  const file = new VFile('# A\n\nSee :ref[a].')
  unified().use(remarkNumbering).runSync(unified().use(remarkParse).parse(file), file)
  assert.match(file.messages.join(), 'add it to the processor that parses')
})

test('ordinary text gets none', () => {
  const prose = [
    '## 2024 in review',
    '## 3D',
    '## 10 tips',
    figure('2.5 mm screws'),
    'At 10:30, std::vector and a::figure; mail a@fig.example or @fig:unknown; `::: figure`.',
    'Write \\{#a} or \\:ref[a].'
  ].join('\n\n')
  assert.equal(render(start + prose, en).file.messages, [])
})

test('a page that numbers nothing and uses none of the syntax gets none', () => {
  const markdown = `# 1. A\n\n[](#no)\n\n::: figure\n\n${table}\n: Loads`
  assert.equal(render(markdown, {numbering: false}).file.messages, [])
})

test('an unknown id’s advice fits where the id is', () => {
  const advice = (markdown) =>
    render(markdown).file.messages.find(({ruleId}) => ruleId === 'unknown-reference').reason
  assert.match(advice(':ref[f]'), 'add `{#f}`')
  assert.match(advice('| a |\n| - |\n| b {#f} |\n\n:ref[f]'), 'on line 3')
  assert.match(advice('<div id="f"></div>\n\n:ref[f]'), '`[text](#f)`')
  assert.match(advice(':ref[guide/a.md]'), 'only in a book')
})

test('`log` prints a hint as one', () => {
  const {warn} = console
  const lines = []
  console.warn = (line) => lines.push(line)
  try {
    render('# 1. A', {log: true})
  } finally {
    console.warn = warn
  }
  assert.match(lines.join(), /^<input>:1:1: hint: .*\[remark-numbering:typed-number\]$/)
})

test.run()
