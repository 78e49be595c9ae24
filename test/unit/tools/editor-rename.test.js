import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {startEditor, stopEditors} from '../../support/editor.js'

test.after.each(stopEditors)

const config = 'doctype: book\ndoclang: en\nbook:\n  chapters: ["[0-9].*"]\n  href: /book/{path}/\n'
const mapValues = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]))
const start = (files) => startEditor({'remark-numbering.yaml': config, ...files})

/** Each `«old»` or `«old→new»` must change, and nothing else. The rename starts from each in turn. */
async function assertRenames(files, newName, running) {
  const marked = /«(.*?)(?:→(.*?))?»/g
  const before = (text) => text.replace(marked, '$1')
  const editor = running ?? (await start(mapValues(files, before)))
  if (running) for (const [name, text] of Object.entries(files)) editor.set(name, before(text))
  const changed = Object.entries(files).filter(([, text]) => text.includes('«'))
  const expected = mapValues(Object.fromEntries(changed), (text) =>
    text.replace(marked, (_all, _old, own) => own ?? newName).replace(/^\ufeff/, '')
  )
  for (const [name, text] of changed) {
    for (const {index} of text.matchAll(marked)) {
      const words = `${before(text.slice(0, index)).replace(/^\ufeff/, '')}‸`
      assert.equal(
        editor.edited(await editor.askAt('rename', name, words, {newName})),
        expected,
        words
      )
    }
  }
}

async function refusal(editor, name, words, newName) {
  return editor.askAt('rename', name, words, {newName}).then(JSON.stringify, ({message}) => message)
}

test('an id and every reference to it change, in all files, and no other byte', async () => {
  await assertRenames(
    {
      '1.md':
        '\ufeff# A map\r\n\r\n🌊 ![map](map.png "map")\r\n\r\n![map](map.png "map") {#«map» .map}\r\n\r\n:ref[«map»]\r\n',
      '2.md': `# Two {#map-2}

:ref[ «map» ,map-2,#«map»]{form=number} :ref[1.md#«map»] [](#«map») [](1.md#«map» "map")
[map](1.md#«map») [a](./1.html#«map») [b](/book/1/#«map») [c](../1/#«map») [d][e] <a href="1.md#«map»">f</a>
map \`:ref[map]\` \\:ref[map] [g](https://example.com/1.md#map) [h](other.md#map) <!-- :ref[map] -->

[e]: 1.md#«map»

![x](x.png "Not \`:ref[map]\`, but :ref[«map»]") {continues=«map»}

\`\`\`md "Like :ref[«map»]" {#listing}
:ref[map]
\`\`\`

$$
% \\ref{map}
\\ref{«map»}
$$
`,
      '3.mdx':
        '# Three\n\n<Card href="/book/1/#«map»" title="map">:ref[«map»]</Card> {/* :ref[map] */}',
      '4.md': '# Four\n\n## Map\n\n:ref[map] is this page’s own heading.',
      'notes/outside.md': 'See :ref[«map»].',
      'other/remark-numbering.yaml': 'doctype: article',
      'other/page.md': ':ref[map]'
    },
    'chart'
  )
})

test('an id is found wherever its element takes it', async () => {
  const elements = [
    '## Title {#«theorem»}',
    ':::theorem[theorem]{#«theorem»}\ntheorem {theorem}\n:::',
    '$$\n\\text{theorem} \\label{«theorem»}\n$$',
    '$$\nx\n$$ {#«theorem»}',
    '| a |\n| - |\n\n"theorem" {#«theorem»}',
    '<figure id="«theorem»"><figcaption>theorem</figcaption></figure>',
    '```js {#«theorem»}\n// {#theorem}\n```'
  ]
  const editor = await start({'1.md': ''})
  for (const element of elements) {
    await assertRenames(
      {'1.md': `# A\n\n\`{#theorem}\`\n\n${element}\n\n:ref[«theorem»]`},
      'new_1',
      editor
    )
  }
})

test('the ids of lines, items and numbers in text are renamed, also in raw HTML', async () => {
  const elements = [
    '```py lines\npop = 1 # {#«pop»}\nprint("{#pop}")\n```',
    '```c "Loop" lines {#loop}\nint pop; // pop\npop++; /* {#«pop»} */\n```',
    ':::theorem{lines}\n1. pop\n2. Pop it {#«pop»}\n:::',
    ':::exercise{#one lists="(a)"}\n1. First\n2. pop {#«pop»}\n:::',
    '| :numbered[rules]{#«pop»} | pop |\n| - | - |',
    '```math {#«pop»}\npop\n```'
  ]
  const references =
    ':ref[«pop»]{form=full}\n\n<details title=":ref[pop]">\n<summary><code>:ref[pop]</code> :ref[«pop»]</summary>\n<!-- :ref[pop] -->\n</details>'
  const editor = await start({'1.md': '', '2.md': ''})
  for (const element of elements) {
    const one = `---\nnumbering: {rules: R1}\n---\n\n# A\n\n${element}\n\n${references}`
    await assertRenames({'1.md': one, '2.md': '# B'}, 'top', editor)
    for (const typed of [':ref[po‸', '<summary>:ref[po‸'])
      assert.is((await editor.complete('2.md', `# B\n\n${typed}`))[0]?.label, 'pop', element)
  }
})

test('escaped and encoded spellings are renamed too', async () => {
  await assertRenames(
    {'1.md': '# A {#«é\\_b»}\n\n:ref[«é\\_b»] [x](#«%C3%A9_b») :ref[«e\u0301_b»]'},
    '図'
  )
})

test('the spellings of Pandoc, Quarto, bookdown and Quarkdown are renamed', async () => {
  await assertRenames(
    {
      '1.qmd':
        '# A\n\n{{< include _cell.qmd >}}\n\n@«fig-a». [@«fig-a»; @fig-a-b] @«Fig-a→Fig-c» me@fig-a',
      '_cell.qmd':
        '```{r}\n#| label: «fig-a»\n#| fig-cap: A\n```\n\n![B](b.png){#fig-a-b}\n\n[-@«fig-a»]'
    },
    'fig-c'
  )
  await assertRenames(
    {'1.Rmd': '# A\n\n```{r «a→b», fig.cap="a"}\na\n```\n\n\\@ref(«fig:a»)'},
    'fig:b'
  )
  await assertRenames({'1.qd': '# A\n\n.math {x} ref:{«a»}\n\nSee .ref {«a»}.'}, 'b')
})

test('a name that is taken, invalid or out of a reference’s reach is refused', async () => {
  const editor = await start({
    '1.qmd': '# One {#sec-one}\n\n## Local\n\n<div id="box"></div>\n\n:ref[local]',
    '2.qmd': '# Two {#sec-two}\n\n## Near\n\n:ref[sec-one] @sec-two'
  })
  for (const [name, expected] of [
    ['sec-two', /taken in `2.qmd`/],
    ['local', /taken in `1.qmd`/],
    ['box', /taken in `1.qmd`/],
    ['near', /`2.qmd`/],
    ...['', 'a b', 'a}', '_', 'a .b', 'a,b', 'x'.repeat(400)].map((id) => [id, /^Unexpected id/])
  ])
    assert.match(await refusal(editor, '1.qmd', '#sec-o‸ne', name), expected, name)
  assert.match(await refusal(editor, '2.qmd', '#sec-t‸wo', 'two'), /would not reach its target/)
  assert.match(await refusal(editor, '1.qmd', '[lo‸cal]', 'x'), /add an id/)
  assert.equal(await editor.marks('2.qmd'), [])
  const {placeholder, range} = await editor.askAt('prepareRename', '2.qmd', ':r‸ef[')
  assert.equal([placeholder, editor.document('2.qmd').getText(range)], ['sec-one', 'sec-one'])
})

test('a rename that a reader would notice is refused, with the place', async () => {
  const editor = await start({'1.md': '', '2.md': '', '3.md': '# Three\n\n## Far'})
  for (const [one, two, name, expected] of [
    // The new id would win over the slug of another page's heading.
    [
      '# One {#one}',
      '# Two\n\nSee [it](#far).',
      'far',
      /`2.md` at 3:11, a reference would not reach/
    ],
    // Another heading would take over the old id.
    ['# A {#one}\n\n## One', '# Two\n\n[b](1.md#one-1)', 'c', /`2.md` at 3:10/]
  ]) {
    editor.set('1.md', one)
    editor.set('2.md', two)
    assert.match(await refusal(editor, '1.md', '#o‸ne', name), expected, two)
  }
})

test('a rename may mend a reference that led nowhere', async () => {
  await assertRenames(
    {'1.md': '# One {#«one»}\n\n:ref[«one»]', '2.md': '# Two\n\n:ref[first]'},
    'first'
  )
})

test('a rename is refused while a page that may refer to the id cannot be parsed', async () => {
  const editor = await start({'1.md': '# One {#one}', '2.mdx': ':ref[one] <a'})
  assert.match(await refusal(editor, '1.md', '#o‸ne', 'first'), /while `2.mdx` cannot be read/)
})

test.run()
