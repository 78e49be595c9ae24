import remarkNumbering from 'remark-numbering'
import remarkQuarkdown from 'remark-numbering/quarkdown'
import remarkStringify from 'remark-stringify'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {example, markdownParser, pipelines, render} from '../../support/render.js'

const reads = (name, markdown, expected, options) =>
  example(name, markdown, expected, {...options, only: ['quarkdown']})
const tasks = {numbering: {tasks: '1', steps: 'a'}}

const calls = `.doctype {paged}
.doclang {Italian}
.captionposition default:{top} tables:{bottom}

.numbering merge:{yes}
  - tasks: 1.a
  - theorems: *I*

.localization name:{lib}
- it
  - rule: Regola

.tableofcontents maxdepth:{1}

# Uno

.numbered key:{tasks} ref:{sweep}
    num:
    **Compito .num:** .localize {lib:rule}

    - .ref {big} form:{full}

.theorem {Il *grande*} ref:{big}
\tTesto.

.figure caption:{Vedi .ref {sweep}} ref:{fig}
  \`\`\`js
  .ref {x}
  \`\`\`

.box {Titolo} type:{tip}
  Corpo.
`

const directives = `::doclang[Italian]
::captionposition[top]{tables=bottom}
::numbering{tasks=1.a theorems=*I*}

:::localization[lib]
- it
  - rule: Regola
:::

::tableofcontents{maxdepth=1}

# Uno

:::numbered[tasks]{#sweep}
**Compito :number:** :localize[lib:rule]

- :ref[big]{form=full}
:::

:::theorem[Il *grande*]{#big}
Testo.
:::

:::figure[Vedi :ref[sweep]]{#fig}
\`\`\`js
.ref {x}
\`\`\`
:::

:::box[Titolo]{type=tip}
Corpo.
:::
`

test('each syntax gives identical HTML, also with CRLF and beside MDX or `remark-directive`', () => {
  const want = render(directives).html()
  assert.match(want, 'Compito 1.a:')
  for (const name of ['plain', 'mdx', 'directive']) {
    const result = render(calls, {}, {...pipelines[name], ...pipelines.quarkdown})
    assert.equal([result.html(), result.rules], [want, []])
  }
  assert.is(
    render(calls.replaceAll('\n', '\r\n'), {}, pipelines.quarkdown).html().replaceAll('\r', ''),
    want
  )
})

test('calls that are parsed and written back keep their meaning', () => {
  const processor = markdownParser().use(remarkNumbering).use(remarkQuarkdown).use(remarkStringify)
  const source = calls.replace('*I*', 'I')
  const html = (markdown) => render(markdown, {}, pipelines.quarkdown).html()
  assert.is(html(processor.stringify(processor.parse(source))), html(source))
})

reads('the default type is plain', '# A\n\n$x$ {#_}', {'[data-number] @dataKind': ['equations']})
reads('an option sets the type', '# A', {h1: ['1 A']}, {doctype: 'paged'})
reads(
  '`merge:{no}` and `.nonumbering`',
  '.nonumbering\n.numbering\n  - code: 1\n.numbering merge:{no}\n  - headings: A\n\n# A\n\n    x',
  {'[data-number] @dataKind': ['headings']}
)

reads(
  'nested calls reach each block’s number',
  '.numbered {tasks}\n  number:\n  **.number**\n\n  .numbered {steps}\n    .number and .1\n\n  After .1\n\nOutside .number',
  {p: ['1', '1 and a', 'After .1', 'Outside .number']},
  tasks
)

reads(
  'calls in quotes and list items',
  '> .numbered {tasks}\n>   Quoted .1\n>\n>   More\n\n- .numbered {tasks}\n    Item .1\n- Next\n\nEnd',
  {
    'blockquote div p': ['Quoted 1', 'More'],
    'li div': ['Item 2'],
    li: ['Item 2', 'Next'],
    'div + p, ul + p': ['End']
  },
  tasks
)

reads(
  'a body ends at the first line that is not indented',
  '.box\n  A\nB\n.box {T}\n  - C\n- D\n\n.doclang {en}\n> E\n\n- .box\n    F\n- G\n\nH',
  {aside: ['A', 'T C', 'F'], blockquote: ['E'], 'li > p': [], li: ['C', 'D', 'F', 'G']}
)

test('messages point into the author’s file', () => {
  const source = '> .box\n>     A\n>\n>     .box\n>       B .ref {no}'
  const [{line, column, place}] = render(source, {}, pipelines.quarkdown).file.messages
  assert.equal(
    [line, column, source.slice(place.start.offset, place.end.offset)],
    [5, 11, '.ref {no}']
  )
})

reads(
  'functions insert text and blocks, before or after their definition',
  '# .word\n\n.task\n\nA .task B\n\n.function {word}\n  *Hi*\n\n.function name:{task}\n  .numbered {tasks}\n    .word .1',
  {h1: ['Hi'], p: ['Hi 1', 'A', 'Hi 2', 'B'], 'p div': []},
  tasks
)

reads('a function that calls itself', '.function {a}\n  x .b\n\n.function {b}\n  y .a\n\n.a', {
  p: ['x y .a'],
  rules: ['limit']
})

reads(
  'a function with parameters stays as text',
  '.function {greet}\n  who:\n  Hello .who\n\n.greet {you}',
  {p: ['.function {greet}', 'who: Hello .who', '.greet {you}'], rules: ['unknown-function']}
)

reads('a chained call stays as text', '.ref {a}::uppercase and .sum {1} {2}::round', {
  p: ['.ref {a}::uppercase and .sum {1} {2}::round'],
  rules: ['unknown-function', 'unknown-function']
})

reads('an unknown call shows its body', '.center\n  *Body*\n\n  More', {
  p: ['Body', 'More'],
  rules: ['unknown-function']
})

reads(
  'prose, code and math stay',
  '.NET and .gitignore, file.ref {x}, ...ref {x}, .5 of .ref and \\.ref {x} `.ref {x}` $.ref {x}$\n\n.example',
  {
    p: [
      '.NET and .gitignore, file.ref {x}, ...ref {x}, .5 of .ref and .ref {x} .ref {x} .ref {x}',
      '.example'
    ]
  }
)

test.run()
