import {existsSync, rmSync, symlinkSync} from 'node:fs'
import path from 'node:path'
import {openBooks, pluginOf} from '@remark-numbering/book/internal'
import {register} from '@remark-numbering/core'
import remarkNumbering from '@remark-numbering/preset'
import {recordSite, remarkRecord} from '@remark-numbering/site-kit'
import remarkDirective from 'remark-directive'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {eventually, startEditor, stopEditors} from '../../support/editor.js'
import {temporaryFolder, writeFiles} from '../../support/folder.js'

test.after.each(stopEditors)

const pages = {'a.md': '# A {#a}', 'b.md': '# B\n\n:ref[a]'}
const configOf = (chapters) => `doctype: book\ndoclang: en\nbook:\n  chapters: [${chapters}]\n`
const config = {'remark-numbering.yaml': configOf('"*.md"')}
const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]))

test('`--config` beats a config in the workspace', async () => {
  const files = {...pages, ...config, 'other.yaml': configOf('b.md, a.md')}
  assert.is(await (await startEditor(files)).withHints('b.md'), '# «2»B\n\n:ref[a]«Chapter 1»')
  const editor = await startEditor(files, {
    args: ['--config', 'other.yaml', '--lang', 'de', '--stdio']
  })
  assert.is(await editor.withHints('b.md'), '# «1»B\n\n:ref[a]«Kapitel 2»')
})

test('each page has the nearest project of Quarto, bookdown or mdBook above it', async () => {
  const editor = await startEditor({
    'SUMMARY.md': 'All went well.',
    ...inFolder('quarto', {
      '_quarto.yml': 'project: {type: book}\nbook:\n  chapters: [index.qmd, part/b.qmd]',
      'index.qmd': '# A {#sec-a}',
      'part/b.qmd': '# B\n\n@sec-a'
    }),
    ...inFolder('bookdown', {
      '_bookdown.yml': '',
      'index.Rmd': '# A {#a}',
      'b.Rmd': '# B\n\n\\@ref(a)'
    }),
    'mdbook/book.toml': '[book]',
    ...inFolder('mdbook/src', {...pages, 'SUMMARY.md': '- [A](a.md)\n  - [B](b.md)'}),
    'alone.md': '# Alone'
  })
  assert.is(await editor.withHints('quarto/part/b.qmd'), '# «2»B\n\n@sec-a«Chapter 1»')
  assert.is(await editor.withHints('bookdown/b.Rmd'), '# «2»B\n\n\\@ref(a)«1»')
  assert.match(await editor.withHints('mdbook/src/b.md'), /^# «1\.1\.?»B/)
  assert.equal(await editor.marks('alone.md'), [])
})

test('an included file has the numbers and messages of its place, saved or not', async () => {
  const editor = await startEditor({
    '_quarto.yml': 'project: {type: book}\nbook:\n  chapters: [a.qmd, b.qmd]',
    'a.qmd': '# A\n\n@sec-part',
    'b.qmd': '# B\n\n## First\n\n{{< include _part.qmd >}}',
    '_part.qmd': 'Words.\n\n## Part {#sec-part}\n\n@sec-none'
  })
  assert.is(
    editor.show(await editor.askAt('definition', 'a.qmd', '@sec‸')),
    '_part.qmd:3 ## Part {#sec-part}'
  )
  assert.equal(
    [await editor.marks('_part.qmd'), await editor.marks('b.qmd')],
    [['unknown-reference sec-none'], []]
  )
  editor.set('_part.qmd', '## New\n\n## Part {#sec-part}')
  assert.is(await editor.withHints('_part.qmd'), '## «2.2»New\n\n## «2.3»Part {#sec-part}')
  assert.is(await editor.withHints('a.qmd'), '# «1»A\n\n@sec-part«Section 2.3»')
})

test('without a book, pages are numbered alone and every id in the workspace is known', async () => {
  const editor = await startEditor({
    'deep/a.md': '# One\n\n# A {#a}',
    'b.md': '# B\n\n:ref[a] :ref[c]',
    'node_modules/c.md': '# C {#c}'
  })
  assert.is(await editor.withHints('b.md'), '# «1»B\n\n:ref[a]«2» :ref[c]')
  assert.equal(await editor.marks('b.md'), ['unknown-reference c'])
  const edit = await editor.askAt('rename', 'b.md', '[‸a]', {newName: 'z'})
  assert.equal(editor.edited(edit), {
    'b.md': '# B\n\n:ref[z] :ref[c]',
    'deep/a.md': '# One\n\n# A {#z}'
  })
  editor.set('untitled:1', '# New\n\n:ref[a]')
  assert.is(await editor.withHints('untitled:1'), '# «1»New\n\n:ref[a]«2»')
})

test('chapters that are changed, added or deleted on disk are noticed', async () => {
  const editor = await startEditor({...pages, ...config})
  const shows = (text) => eventually(() => editor.withHints('b.md'), text)
  await shows('# «2»B\n\n:ref[a]«Chapter 1»')
  writeFiles(editor.root, {'a.md': '# First\n# A {#a}'})
  await shows('# «3»B\n\n:ref[a]«Chapter 2»')
  writeFiles(editor.root, {'0.md': '# Zero'})
  await shows('# «4»B\n\n:ref[a]«Chapter 3»')
  rmSync(path.join(editor.root, 'a.md'))
  await shows('# «2»B\n\n:ref[a]')
  await eventually(() => editor.marks('b.md'), ['unknown-reference a'])
  rmSync(editor.root, {recursive: true})
  await shows('# «1»B\n\n:ref[a]')
})

test('a broken config is a diagnostic, and the last good one holds', async () => {
  const name = 'remark-numbering.yaml'
  const editor = await startEditor({...pages, [name]: 'doctype: book\nbook: [\n'})
  const onConfig = () => editor.published.get(name)?.diagnostics.map(({range}) => range.start.line)
  assert.equal(await editor.marks('b.md'), ['invalid-setting'])
  await eventually(onConfig, [2])
  writeFiles(editor.root, config)
  await eventually(onConfig, [])
  assert.equal(await editor.marks('b.md'), [])
  writeFiles(editor.root, {[name]: 'doctype: boook'})
  await eventually(onConfig, [0])
  assert.match((await editor.diagnostics('b.md'))[0].message, 'boook')
  assert.is(await editor.withHints('b.md'), '# «2»B\n\n:ref[a]«Chapter 1»')

  for (const args of [
    ['--config', 'none.yaml'],
    ['--doctype', 'boook']
  ])
    assert.equal(await (await startEditor(pages, {args})).marks('b.md'), ['invalid-setting'])
})

test('places are given in the editor’s spelling of a folder that is a symbolic link', async () => {
  const link = path.join(temporaryFolder(), 'my bök')
  symlinkSync(temporaryFolder({...pages, ...config}), link)
  const editor = await startEditor(link)
  assert.is((await editor.askAt('definition', 'b.md', '[‸a]')).uri, editor.uriOf('a.md'))
})

function record(root, site, options, ...plugins) {
  const processor = unified().use(remarkParse).use(remarkNumbering, options).use(plugins)
  const books = openBooks(site)
  recordSite(books.readWith(processor.use(pluginOf(books))), path.join(root, 'website'))
}

const siteOf = (root, names) => ({
  books: () => [
    {
      scope: '',
      root,
      chapters: names.map((name) => ({file: path.join(root, name), href: `/${name}`}))
    }
  ]
})

test('a site’s book is the one that it recorded last, and none of its code is run', async () => {
  const root = temporaryFolder({
    'docs/a.md': '---\ntitle: A\n---\n\n:::note\n![X](x.png "X") {#x}\n:::',
    'docs/b.md': '---\ntitle: B\n---\n\n:ref[x]',
    'website/astro.config.mjs': 'import fs from "node:fs"; fs.writeFileSync("ran", "")'
  })
  const options = {doctype: 'book', doclang: 'fr'}
  record(root, siteOf(root, ['docs/a.md', 'docs/b.md']), options, remarkDirective)
  const editor = await startEditor(root)
  assert.is(await editor.withHints('docs/b.md'), '---\ntitle: «2»B\n---\n\n:ref[x]«Figure 1.1»')
  assert.equal(await editor.marks('docs/b.md'), [])
  record(root, siteOf(root, ['docs/b.md', 'docs/a.md']), options, remarkDirective)
  await eventually(
    () => editor.withHints('docs/b.md'),
    '---\ntitle: «1»B\n---\n\n:ref[x]«Figure 2.1»'
  )
  assert.not(existsSync(path.join(root, 'ran')))
})

test('a host whose books are lists of files records them as it compiles a page', async () => {
  const root = temporaryFolder({...pages, '_draft.md': '# Draft'})
  const books = [{root, chapters: ['*.md'], href: () => '/'}]
  const processor = unified().use([
    remarkParse,
    [remarkNumbering, {doctype: 'book', doclang: 'de'}],
    [remarkRecord, {folder: root, books, data: {astro: {}}}]
  ])
  processor.runSync(processor.parse('Text'), {data: {astro: {}}})
  assert.is(await (await startEditor(root)).withHints('b.md'), '# «2»B\n\n:ref[a]«Kapitel 1»')
})

test('what a record cannot hold is named, and a broken record is a diagnostic', async () => {
  const root = temporaryFolder({'website/a.md': '# A'})
  function recipes() {
    return register(this, {name: 'recipes', kinds: {recipes: {}}, phases: () => ({})})
  }
  record(root, siteOf(root, ['website/a.md']), {numbering: {figures: () => 'x'}}, recipes)
  const editor = await startEditor(root)
  assert.match(
    (await editor.diagnostics('website/a.md'))[0].message,
    '`numbering.figures`, `recipes`'
  )
  writeFiles(root, {'website/node_modules/.cache/remark-numbering/site.json': '{"version": 0}'})
  await eventually(
    async () => /run the site again/.test((await editor.diagnostics('website/a.md'))[0].message),
    true
  )
})

test('a page of a big book has answers before all is read, and none is wrong', async () => {
  const count = 400
  const text = (n) => `# P {#p${n}}\n\n:ref[p0] :ref[p${count - 1}]\n${'\n## *S*\n'.repeat(40)}`
  const files = {
    ...config,
    ...Object.fromEntries(Array.from({length: count}, (_, n) => [`${n}.md`, text(n)]))
  }
  const head = async (editor, name) => (await editor.withHints(name)).split('\n', 3).join(' ')

  const editor = await startEditor(files)
  const seen = []
  editor.onPublish = ({diagnostics}) => seen.push(...diagnostics)
  assert.is(await head(editor, '0.md'), '# «1»P {#p0}  :ref[p0]«Chapter 1» :ref[p399]')
  const [last] = await editor.complete('399.md', `${text(399)}\n:ref[p399‸]`)
  assert.equal([last.label, last.detail], ['p399', 'P'])
  assert.is(
    (await editor.askAt('hover', '0.md', 'p39‸9')).contents.value,
    'Chapter\u00a0400 P\n\n399.md'
  )
  assert.is(await head(editor, '0.md'), '# «1»P {#p0}  :ref[p0]«Chapter 1» :ref[p399]«Chapter 400»')
  assert.equal(seen, [])

  // An editor that cannot be told to ask again waits for all hints.
  const patient = await startEditor(editor.root, {refreshes: false})
  assert.match(await head(patient, '0.md'), '«Chapter 400»')
})

test.run()
