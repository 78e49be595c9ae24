import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {bibliography} from '../../support/citations.js'
import {run} from '../../support/command.js'
import {eventually, startEditor, stopEditors} from '../../support/editor.js'
import {writeFiles} from '../../support/folder.js'

test.after.each(stopEditors)

const config = 'doctype: book\ndoclang: en\nbook:\n  chapters: ["*.{md,mdx}"]\n'
const sea = `# Sea {#sea}

## Tides

![Chart](c.png "Map of the café bay") {#map}

$$
h = 1 \\label{height}
$$

:::theorem[Laplace]{#tides-law}
It turns.
:::
`
const book = (files, options) =>
  startEditor({'remark-numbering.yaml': config, '1.md': '# Land\n', '2.md': sea, ...files}, options)
const plain = (text) => text.replaceAll('\u00a0', ' ')
const labels = (items) => items.map(({label}) => label)
/** A text without the `«hints»` that it is expected to get. */
const bare = (text) => text.replace(/«.*?»/g, '')

test('completion offers the book’s ids in each spelling, with label and caption', async () => {
  const editor = await book()
  const items = await editor.complete('1.md', '# Land\n\nSee :ref[‸')
  assert.equal(
    items.map(({label, detail}) => `${label} = ${plain(detail)}`),
    [
      'land = Chapter 1 Land',
      'sea = Chapter 2 Sea',
      'map = Figure 2.1: Map of the café bay',
      'height = Equation (2.1)',
      'tides-law = Theorem 2.1: Laplace',
      '2.md#tides = Section 2.1 Tides'
    ]
  )
  for (const [typed, expected] of [
    ['[](#‸)', ['land', 'sea', 'map', 'height', 'tides-law']],
    ['[words](2.md#tid‸)', ['tides', 'tides-law']],
    [':ref[sea, hei‸]', ['height']],
    ['$\\eqref{‸}$', ['height']],
    [':::proof{of=ti‸}\n:::', ['tides-law']],
    ['Write to @‸', []],
    ['[‸', []],
    [':ref[map] ‸', []]
  ])
    assert.equal(labels(await editor.complete('1.md', `# Land\n\n${typed}`)), expected, typed)
})

test('completion finds a target by the words of its caption or label, and replaces them', async () => {
  const editor = await book()
  for (const words of ['bay', 'cafe map', 'Figure 2.1', 'ma‸pp']) {
    const typed = words.includes('‸') ? words : `${words}‸`
    const [{textEdit, filterText}] = await editor.complete('1.md', `# Land\n\n🌊 :ref[${typed}].`)
    const changes = {[editor.uriOf('1.md')]: [textEdit]}
    assert.equal(editor.edited({changes}), {'1.md': '# Land\n\n🌊 :ref[map].'})
    assert.ok(filterText.startsWith(typed.split('‸')[0]))
  }
})

test('after `@`, completion offers the ids that the Pandoc reader takes there', async () => {
  const editor = await book(
    {'3.md': '# Air {#sec-air}\n\n![Kite](k.png){#fig-kite}'},
    {args: ['--pandoc']}
  )
  assert.equal(labels(await editor.complete('1.md', 'See @‸')), ['sec-air', 'fig-kite'])
  assert.equal(labels(await editor.complete('1.md', 'See [@sec-air; @fig-‸]')), ['fig-kite'])
  assert.equal(labels(await editor.complete('1.md', 'See \\@ref(ma‸)')), ['map'])
  assert.equal(await editor.complete('1.md', 'me@‸'), [])
})

test('inlay hints give each number, and what each reference reads', async () => {
  const expected = `# «3»Air

## «3.1»*High* up

![Wind](w.png "«Figure 3.1»Wind over :ref[map]«Figure 2.1» and \`:ref[sea]\`") {#wind}

| a |
| - |

"«Table 3.1»Speeds" {#speeds}

:::theorem[«Theorem 3.1»Lift]{#lift}
:::

:::proof{of=tides-law«Theorem 2.1»}
:::

«Equation (3.1)»$$
x = \\eqref{height}«(2.1)» + \\ref{height}«2.1» \\label{x}
$$

:ref[map,wind]«Figures 2.1 and 3.1», Figure :ref[map]«2.1», :ref[map]{form=title}«Map of the café bay»,
[](#sea)«Chapter 2», [words](#sea), \`:ref[map]\`, :ref[none] and a note[^: Plain.].
`
  const editor = await book({'3.md': bare(expected)})
  assert.is(await editor.withHints('3.md'), expected)
})

test('hover, definition and references follow a reference, an id or a heading', async () => {
  const editor = await book({
    '1.md': '# Land\n\n:ref[map] and :ref[2.md#tides].',
    '3.md':
      '# Air\n\n`:ref[map]`, [the map](2.md#map), :ref[sea,map], :ref[2.md] and [](2.md#tides)'
  })
  const hover = async (...at) => plain((await editor.askAt('hover', ...at))?.contents.value ?? '')
  assert.is(await hover('1.md', ':r‸ef[map]'), 'Figure 2.1: Map of the café bay\n\n2.md')
  assert.is(await hover('2.md', 'label{hei‸ght}'), 'Equation (2.1)')
  assert.is(await hover('1.md', 'a‸nd :'), '')
  assert.is(await hover('3.md', '`:ref[m‸ap]'), '')
  assert.is(editor.show(await editor.askAt('definition', '1.md', '#ti‸des')), '2.md:3 ## Tides')
  assert.is(
    editor.show(await editor.askAt('definition', '3.md', 's‸ea,map')),
    '2.md:1 # Sea {#sea}'
  )

  const references = async (name, words, includeDeclaration) =>
    (await editor.askAt('references', name, words, {context: {includeDeclaration}})).map((at) =>
      editor.show(at)
    )
  assert.equal(await references('2.md', '{#m‸ap}', true), [
    '2.md:5 map',
    '1.md:3 map',
    '3.md:3 map',
    '3.md:3 map'
  ])
  assert.equal(await references('2.md', '## Ti‸des', false), ['1.md:3 tides', '3.md:3 tides'])
  assert.equal(await references('2.md', '# S‸ea', false), ['3.md:3 sea', '3.md:3 2.md'])
})

test('diagnostics are the messages of a build, and a mistyped id has a fix', async () => {
  const text =
    '# Land\n\n:ref[sea,mapp] $\\eqref{heigt}$ [](#se) :ref[2.md#tide] :ref[zzz]\n\n## A {#a}\n\n## B {#a}\n'
  const editor = await book({'1.md': text})
  assert.equal(await editor.marks('1.md'), [
    'unknown-reference mapp',
    'unknown-reference heigt',
    'near-miss se',
    'unknown-reference tide',
    'unknown-reference zzz',
    'duplicate-id ## B {#a}'
  ])
  const diagnostics = await editor.diagnostics('1.md')
  assert.equal(
    diagnostics.map(({severity}) => severity),
    [2, 2, 3, 2, 2, 2]
  )
  const {stderr} = run(['--check', '--config', 'remark-numbering.yaml'], {cwd: editor.root})
  for (const {message} of diagnostics) assert.match(stderr, message)

  const fixes = await editor.ask('codeAction', '1.md', {
    range: diagnostics[0].range,
    context: {diagnostics}
  })
  const edits = fixes.flatMap(({edit}) => Object.values(edit.changes).flat())
  editor.set('1.md', editor.edited({changes: {[editor.uriOf('1.md')]: edits}})['1.md'])
  assert.match(
    editor.document('1.md').getText(),
    ':ref[sea,map] $\\eqref{height}$ [](#sea) :ref[2.md#tides] :ref[zzz]'
  )
  assert.equal(await editor.marks('1.md'), ['unknown-reference zzz', 'duplicate-id ## B {#a}'])
})

test('`strict` and `log` neither stop a page’s answers nor print', async () => {
  const editor = await book({
    'remark-numbering.yaml': `${config}strict: all\nlog: true`,
    '1.md': '# A\n\n:ref[zzz]'
  })
  assert.equal(await editor.marks('1.md'), ['unknown-reference zzz'])
})

test('`requireReference` follows the references on other pages', async () => {
  const editor = await book({'remark-numbering.yaml': `${config}requireReference: [figures]`})
  const rules = async () => (await editor.diagnostics('2.md')).map(({code}) => code)
  assert.equal(await rules(), ['unreferenced'])
  editor.set('1.md', '# Land\n\n:ref[map]')
  await eventually(rules, [])
})

test('symbols are the page’s numbered outline, and the book’s targets', async () => {
  const editor = await book({'2.md': `${sea}\n## Waves\n`})
  const outline = (symbols) =>
    symbols.map(({name, range, children}) => [
      `${plain(name)} ${range.start.line}-${range.end.line}`,
      ...outline(children)
    ])
  assert.equal(outline(await editor.ask('documentSymbol', '2.md')), [
    [
      '2 Sea 0-15',
      [
        '2.1 Tides 2-14',
        ['Figure 2.1: Map of the café bay 4-4'],
        ['Equation (2.1) 6-8'],
        ['Theorem 2.1: Laplace 10-12']
      ],
      ['2.2 Waves 14-15']
    ]
  ])
  editor.close('2.md')
  const found = await editor.connection.sendRequest('workspace/symbol', {query: 'tides'})
  assert.equal(
    found.map(({name, location}) => `${plain(name)} in ${editor.show(location)}`),
    [
      'Section 2.1 Tides in 2.md:3 ## Tides',
      'Theorem 2.1: Laplace #tides-law in 2.md:11 :::theorem[Laplace]{#tides-law}'
    ]
  )
})

test('text that is not saved counts in every chapter, until it is closed', async () => {
  const editor = await book({'3.md': '# Air\n\n:ref[map] :ref[hill]'})
  assert.equal(await editor.marks('3.md'), ['unknown-reference hill'])
  const {refreshes} = editor
  editor.set('1.md', '# Land\n\n# Hills {#hill}')
  assert.is(
    await editor.withHints('3.md'),
    '# «4»Air\n\n:ref[map]«Figure 3.1» :ref[hill]«Chapter 2»'
  )
  await eventually(() => editor.marks('3.md'), [])
  assert.ok(editor.refreshes > refreshes)
  editor.close('1.md')
  await eventually(() => editor.marks('3.md'), ['unknown-reference hill'])
})

test('places are right with CRLF, a byte-order mark, front matter and emoji', async () => {
  const lines = [
    '---',
    'title: «3»🌬 Air',
    '---',
    '',
    '👩‍🔬\t:ref[map]«Figure 2.1» 🌊 :ref[zzz]',
    '',
    '## «3.1»🪁 Kites {#kites}'
  ]
  const editor = await book({'3.md': '', '4.md': ''})
  for (const mark of ['', '\ufeff']) {
    for (const ending of ['\n', '\r\n', '\r']) {
      const expected = mark + lines.join(ending)
      const first = `${mark}# «4»🐟 :ref[kites]«Section 3.1»`
      writeFiles(editor.root, {'3.md': bare(expected)})
      editor.set('4.md', bare(first))
      editor.notify('didSave', {textDocument: {uri: editor.uriOf('4.md')}})
      assert.is(
        editor.show(await editor.askAt('definition', '4.md', 'ki‸tes')),
        '3.md:7 ## 🪁 Kites {#kites}'
      )
      editor.set('3.md', bare(expected))
      assert.equal(
        [await editor.withHints('3.md'), await editor.withHints('4.md')],
        [expected, first]
      )
      assert.equal(await editor.marks('3.md'), ['unknown-reference zzz'])
      editor.close('3.md')
      editor.published.clear()
    }
  }
})

test('half-typed MDX is a diagnostic, and the other pages keep their numbers', async () => {
  const editor = await book({
    '2.md': '# Sea',
    'a.mdx': '# Air {#air}\n',
    'b.mdx': '# Fire\n\n:ref[air]'
  })
  assert.equal(await editor.marks('a.mdx'), [])
  assert.equal(labels(await editor.complete('a.mdx', '# Air {#air}\n\n<Tab name={ :ref[ai‸')), [
    'air'
  ])
  const [{code, severity, range}] = await editor.diagnostics('a.mdx')
  assert.equal([code, severity, range.start.line], ['unreadable-chapter', 1, 2])
  assert.equal(await editor.ask('documentSymbol', 'a.mdx'), [])
  assert.is(await editor.withHints('b.mdx'), '# «4»Fire\n\n:ref[air]«Chapter 3»')
})

test('every request has an answer at each step of typing a page', async () => {
  const editor = await book({'3.mdx': ''})
  const text = `---\ntitle: "A\n---\nimport X from './x.md'\n\n${sea.replaceAll('#', '#x')}<X a={1}>[](#map) :ref[a,b]{form=x}</X>`
  for (let length = 0; length <= text.length; length += 3) {
    for (const name of ['1.md', '3.mdx']) {
      editor.set(name, text.slice(0, length))
      const position = editor.document(name).positionAt(length)
      const params = {
        position,
        range: {start: {line: 0, character: 0}, end: position},
        context: {diagnostics: []}
      }
      const methods = [
        'completion',
        'hover',
        'definition',
        'references',
        'inlayHint',
        'codeAction',
        'documentSymbol'
      ]
      const answers = await Promise.all(methods.map((method) => editor.ask(method, name, params)))
      assert.ok(answers.slice(3).every(Array.isArray))
    }
  }
})

test('`--lsp` takes only the flags that change numbers', () => {
  for (const args of [['--lsp', 'a.md'], ['--lsp', '--json'], ['--stdio']])
    assert.is(run(args).status, 2)
})

test('a bibliography’s keys are completed, and a hover shows the entry', async () => {
  const setUps = [
    {'remark-numbering.yaml': `${config}citations: {bibliography: refs.bib}`},
    {'1.md': '---\nbibliography: refs.bib\n---\n# Land'}
  ]
  for (const files of setUps) {
    const editor = await book({'refs.bib': bibliography, ...files})
    const items = await editor.complete('2.md', 'See [@roe; @oe2‸]')
    assert.equal(
      items.map(({label, detail}) => [label, detail]),
      [['doe2', 'Waves']]
    )
    const {contents} = await editor.askAt('hover', '2.md', '@r‸oe')
    assert.is(contents.value, 'Roe, R. (2001). Sand. Sea Press.')
    assert.equal(await editor.complete('2.md', 'Mail me@ro‸'), [])
  }
})

test.run()
