// Sätteri gives the text, ids, links and messages that unified gives.
import {readdirSync, readFileSync} from 'node:fs'
import fc from 'fast-check'
import remarkBook from 'remark-numbering/book'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {allFormats, check, documents} from '../../support/arbitraries.js'
import {repository, temporaryFolder} from '../../support/folder.js'
import {en, markdownParser, pipelines} from '../../support/render.js'
import {onSatteri, onUnified, outcome} from '../../support/satteri.js'

const directive = {features: {directive: true}}
const setups = [{}, {mdx: true}, {site: directive}, {mdx: true, site: directive}]

/** Gives a function that asserts that a page has one outcome, or one error, and gives that. */
function comparing(setup) {
  const processors = [onSatteri(setup), onUnified(setup)]
  const failure = (error) => {
    if (!error.reason) throw error
    return {error: `${error.line}:${error.column} ${error.reason}`}
  }
  return async (source, path) => {
    const [ours, theirs] = await Promise.all(
      processors.map((run) => run(source, path).then(outcome, failure))
    )
    assert.equal(ours, theirs, `${setup.mdx ? 'MDX' : 'Markdown'}: ${source}`)
    return ours
  }
}

const pages = readdirSync(`${repository}docs`).filter((name) => name.endsWith('.md'))
for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
  visit(markdownParser().parse(readFileSync(repository + page, 'utf8')), 'code', (block) => {
    if (block.lang !== 'markdown') return
    test(`${page}:${block.position.start.line}`, async () => {
      const plugins = block.meta === 'late' ? [] : pipelines[block.meta]?.after
      for (const mdx of [false, true]) await comparing({options: en, plugins, mdx})(block.value)
    })
  })
}

test('generated documents', async () => {
  for (const setup of setups) {
    const compare = comparing({...setup, options: allFormats})
    await check(
      fc.asyncProperty(documents, async (source) => void (await compare(source))),
      40
    )
  }
})

/** Lines that change how their neighbours are read, so that the parsers' blocks do not line up. */
const line = fc.constantFrom(
  ...['', '', '', '', '', '', 'text', '# A', '## B {#b}', '##! C', '{#a}', ':ref[a] :ref[t]'],
  ...['![x](a.png "Cap") {#a}', '![x](a.png "")', '![x][d]', '[d]: u.png "T"\n'],
  ...['| a |\n| - |\n| 1 |', '"Cap" {#t}', 'Table: Cap {#t}', ': Cap'],
  ...['```js "C" {#l}', '```', '$$', '$$ {#e}', '$$x$$ {#f}', 'x \\label{q}'],
  ...[':::figure[F]{#f}', ':::theorem', ':::', '::::', '::tableofcontents'],
  ...['1. one {#i}', '2. two', '- b', '  more', '> q', '> [!NOTE]'],
  ...['n[^1]', '[^1]: note', 'n[^: in]', 'n[^k: in] m[^k]', '<div>', '</div>']
)

test('lines in any order', async () => {
  const sources = fc.array(line, {maxLength: 9, size: 'max'}).map((lines) => lines.join('\n'))
  for (const mdx of [false, true]) {
    const compare = comparing({mdx, options: allFormats})
    await check(fc.asyncProperty(sources, async (source) => void (await compare(source))))
  }
})

test('footnotes have their format and their language', async () => {
  for (const setup of setups) {
    const options = {doclang: 'de', numbering: {footnotes: 'i'}}
    const {html} = await comparing({...setup, options})('A[^a] b[^: Two].\n\n[^a]: One')
    assert.match(html, /\nii\n.*Fußnoten/s)
  }
})

test('a caption from a definition is not also a tooltip', async () => {
  assert.not.match((await comparing({})('![x][d]\n\n[d]: u.png "T"')).html, 'title=')
})

test('a message has its place, after wide characters and in any line ending', async () => {
  for (const setup of setups) {
    const {messages} = await comparing(setup)('\ufeff## 𝛼 {#a}\r\n\r\n> 𝛼 {#b} :ref[c]\r\n')
    assert.ok(messages.some((message) => message.startsWith('3 11 unknown-reference')))
  }
})

test('in MDX, scripts beside our braces stay, and a fault in them has its place', async () => {
  const compare = comparing({mdx: true})
  const {html} = await compare(
    '## A {#a}\n\nexport function f(a) {b=2; return a}\n\n<B c={-1} d="{#d}" {...e} />\n\n`{#x}` {-1}'
  )
  assert.match(html, /f\(a\) \{b=2; return a\}.*d="\{#d\}".*\{#x\}/s)
  assert.match((await compare('## A {#a}\n\nb {1 +} c')).error, /^3:7 /)
})

test('a book of Markdown and MDX', async () => {
  const files = {
    '1.md': '# One\n\n![a](a.png "Bay") {#bay}\n\nSee :ref[sum].',
    '2.mdx': '# Two\n\n$$ {#sum}\nx\n$$\n\n<Note>See :ref[bay]{form=full}.</Note>'
  }
  const root = temporaryFolder(files)
  const plugins = [[remarkBook, {root, chapters: ['*'], href: '/{path}/'}]]
  const compare = (name) =>
    comparing({options: en, plugins, mdx: name.endsWith('x')})(files[name], `${root}/${name}`)
  assert.match((await compare('1.md')).html, 'href="/2/#sum"')
  assert.match((await compare('2.mdx')).html, /href="\/1\/#bay".*Figure\u00a01\.1/s)
})

test.run()
