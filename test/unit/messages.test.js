import remarkMdx from 'remark-mdx'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {createProcessor, example, figure, render} from '../support/render.js'

test('each fault has a rule, a place and a way to mend it', () => {
  const cases = [
    [
      `${figure('', 'fig-map')}See :ref[fig-mpa].`,
      'unknown-reference',
      '3:5',
      /did you mean `fig-map`\?/
    ],
    [`x\n\n${figure(':ref[no]')}`, 'unknown-reference', '3:1', /add `{#no}`/],
    ['# A {#a}\n# B {#a}', 'duplicate-id', '2:1', /first on line 1/],
    ['Text {#a}', 'stray-id', '1:6', /put it after a heading/],
    ['x\n\n::numbering{figure=1}', 'unknown-key', '3:1', /did you mean `figures`/],
    ['::listof[listings]', 'unknown-key', '1:1', /did you mean `code`/],
    [':::numbering\n- tables: 1\n- figures: ?\n:::', 'invalid-format', '3:1', /with a counter/],
    [':::box\n:::proof\nA\n:::\n:::', 'unclosed-block', '2:1', /around it more colons/],
    [':::theorem{caption=Euclid}\nA\n:::', 'invalid-setting', '1:1', /`:::theorem\[Euclid]`/],
    [':::figure{caption="A b"}\nA\n:::', 'invalid-setting', '1:1', /`:::figure\[A b]`/],
    ['x\n\n:::box\nA\n::\n\n# B', 'unclosed-block', '3:1', /add a line `:::`/],
    ['# T\n## A\n::appendix\n## B', 'invalid-setting', '3:1', /`topLevel: 2`/],
    ['So $$ x $$ {#e}\nwhere', 'stray-id', '1:12', /paragraph of its own/],
    ['::numbering{headings: 1.1}', 'invalid-setting', '1:1', /`{headings=1.1 figures=1}`/],
    ['::numbering{headings=1.1, tables=1}', 'invalid-setting', '1:1', /`,` between/],
    [':ref[a; b]', 'unknown-reference', '1:1', /`:ref\[id,id\]`/],
    ['::doclang[Deutsch]', 'unknown-language', '1:1', /did you mean `German`/],
    ['::doctype[pagd]', 'invalid-setting', '1:1', /did you mean `paged`/],
    ['---\ntitle: x\ntopLevel: 9\n---', 'invalid-setting', '3:1', /from 1 to 6/],
    ['---\nnumbering: {a: [\n---', 'invalid-setting', '2:1', /Cannot read `numbering`/],
    ['::doclang[Germn]', 'unknown-language', '1:1', /did you mean `German`/],
    [
      '::doclang[en]\n\n:localize[std:figur]',
      'missing-translation',
      '3:1',
      /did you mean `figure`/
    ],
    ['::tableofcontents{depth=2}', 'invalid-setting', '1:1', /`maxdepth`/]
  ]
  for (const [markdown, ruleId, place, reason] of cases) {
    const [message, ...others] = render(markdown).file.messages
    assert.equal(
      [
        message.source,
        message.ruleId,
        `${message.line}:${message.column}`,
        message.fatal,
        others.length
      ],
      ['remark-numbering', ruleId, place, false, 0]
    )
    assert.match(message.reason, reason)
  }
})

example(
  'a key in use is no near miss',
  '::numbering{cables=1 tasks=1}\n\n:::numbered[cables]\n:number\n:::',
  {p: ['1']}
)

example(
  'an id that nothing takes stays as text',
  '{#a} starts\n{#b} a line\n\nmid {#c} text {-}\n\n{#d}\n\nescaped \\{#e}',
  {p: ['{#a} starts {#b} a line', 'mid {#c} text {-}', '{#d}', 'escaped {#e}'], rules: ['stray-id']}
)

example(
  'a settings block without its closing fence loses no text',
  ':::numbering\n- headings: A\n- *oops*\n\n# Title\n\n- a *list*',
  {h1: ['A Title'], em: ['oops', 'list'], rules: ['invalid-setting']}
)

test('`strict` fails after reporting all', () => {
  const file = new VFile(':ref[a] :ref[b]')
  assert.throws(() => createProcessor({options: {strict: true}}).processSync(file), /2 warnings/)
  assert.equal(
    file.messages.map(({ruleId, fatal}) => [ruleId, fatal]),
    [
      ['unknown-reference', false],
      ['unknown-reference', false],
      ['strict', true]
    ]
  )
  assert.equal(render('# Fine', {strict: true}).rules, [])
})

function printed(action) {
  const {warn} = console
  const lines = []
  console.warn = (line) => lines.push(line)
  try {
    action()
  } finally {
    console.warn = warn
  }
  return lines
}

test('`log` prints each warning once, and again when it comes back', () => {
  const compile = (value) => printed(() => render({path: 'once.md', value}, {log: true}))
  assert.match(
    compile('\n:ref[a]').join(),
    /^once\.md:2:1: Unexpected reference.*unknown-reference\]$/
  )
  assert.equal(
    [compile('\n:ref[a]').length, compile('mended').length, compile('\n:ref[a]').length],
    [0, 0, 1]
  )
})

test('`log` is on by default only in Astro, Docusaurus and MDX', () => {
  const count = (data, before) =>
    printed(() => render({value: ':ref[a]', data}, {log: undefined}, {before})).length
  assert.equal(
    [count({}), count({astro: {}}), count({compilerName: 'client'}), count({}, [remarkMdx])],
    [0, 1, 1, 1]
  )
})

example(
  'closed blocks, empty or in quotes, get no warning',
  ':::box\n:::\n\n> ::::box[T]\n> :::proof\n> - a\n> :::\n>\n> ::::',
  {'aside .numbering-label': ['Proof']}
)

test.run()
