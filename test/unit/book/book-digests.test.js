import {readFileSync} from 'node:fs'
import path from 'node:path'
import {openBooks, pluginOf} from '@remark-numbering/book/internal'
import {numberSite} from '@remark-numbering/site-kit'
import fc from 'fast-check'
import remarkPandoc from 'remark-numbering/pandoc'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {check} from '../../support/arbitraries.js'
import {temporaryFolder, writeFiles} from '../../support/folder.js'
import {createProcessor, figure, inspect} from '../../support/render.js'

/** Gives a function that edits the files, and then gives each page's digest and a way to compile it. */
function createSite(files, {options, after = []} = {}) {
  const root = temporaryFolder(files)
  const names = Object.keys(files)
  const chapters = names.map((name) => ({file: path.join(root, name), href: `/${name}`}))
  const books = openBooks({books: () => [{scope: '', root, chapters}]})
  const processor = createProcessor({
    options: {doctype: 'book', ...options},
    after: [...after, pluginOf(books)]
  })
  const edit = (changes) => {
    writeFiles(root, changes)
    const digests = numberSite(books.readWith(processor)).digests()
    return chapters.map(({file}, index) => ({
      name: names[index],
      digest: digests.get(file),
      compile() {
        const page = inspect(processor, {path: file, value: readFileSync(file)})
        return [page.html(), page.file.messages.map(String), page.file.data.numbering]
      }
    }))
  }
  return {edit, books}
}

const first = `# A\n\n${figure('Map', 'map')}:::theorem{#t}\nOne [link].\n:::\n\n[link]: /u\n\n`
const files = {
  'a.md': first,
  'alone.md': `# B\n\n${figure('Own', 'own')}See :ref[own].`,
  'refers.md': '# C\n\nSome words.\n\nSee :ref[map].',
  'links.md': '# D\n\nSee [there](#later).',
  'misses.md': '# E\n\nSee :ref[chart].',
  'lists.md': '# F\n\n::listof[figures]{scope=book}',
  'restates.md': '# G\n\n:::theorem{restates=t}\n:::'
}

function compiledAgain(text, setup) {
  const {edit} = createSite(files, setup)
  const before = edit({})
  return edit({'a.md': text})
    .filter(({name, digest}, index) => name !== 'a.md' && digest !== before[index].digest)
    .map(({name}) => name.replace('.md', ''))
    .join(' ')
}

test('a page’s digest changes with what it took from the index, and with nothing else', () => {
  assert.is(compiledAgain(`${first}More words.`), '')
  assert.is(compiledAgain(`${first}## Section`), '')
  assert.is(compiledAgain(first + figure('Last')), 'lists')
  assert.is(compiledAgain(first.replace('Map', 'Plan')), 'refers lists')
  assert.is(compiledAgain(first.replace('One', 'Two')), 'restates')
  assert.is(compiledAgain(first.replace('/u', '/v')), 'restates')
  assert.is(
    compiledAgain(`---\nunnumbered: true\n---\n${first}`),
    'alone refers links misses lists restates'
  )
})

test('it covers the look-ups that failed, and their advice', () => {
  assert.is(compiledAgain(`${first}## Later`), 'links')
  assert.is(compiledAgain(`${first}## Charts {#chart}`), 'misses')
  assert.is(compiledAgain(`${first}## Charts {#charts}`), 'misses')
})

test('where pages cannot be skimmed, it covers the whole book but for its prose', () => {
  const setup = {after: [remarkPandoc]}
  assert.is(compiledAgain(`${first}More words.`, setup), '')
  assert.is(compiledAgain(`${first}## Section`, setup).split(' ').length, 6)
})

test('so it does in a build', () => {
  process.env.NODE_ENV = 'production'
  try {
    assert.is(compiledAgain(`${first}More words.`), '')
    assert.is(compiledAgain(`${first}## Section`).split(' ').length, 6)
  } finally {
    delete process.env.NODE_ENV
  }
})

test('a page whose digest stays compiles as before', () => {
  const id = fc.constantFrom('x', 'y', 'z')
  const blocks = [
    (name) => figure(`Of ${name}`, name),
    (name) => `## On :ref[${name}] {#h${name}}`,
    (name) => `## ${name}`,
    (name) => `See :ref[${name}] and :ref[h${name}]{form=full}.`,
    (name) => `- See\n  [it](#${name})`,
    (name) => `See [](a.md#${name}).`,
    (name) => `See [it][${name}].\n\n[${name}]: #${name}`,
    (name) => `| a |\n| - |\n| b |\n| c |\n| :ref[${name}] |`,
    (name) => `$$\nx \\tag{\\ref{${name}}}\n$$ {#e${name}}\n\nAs $\\eqref{e${name}}$.`,
    (name) => `:::theorem{#t${name}}\nBy :ref[${name}].\n:::`,
    (name) => `:::theorem{restates=t${name}}\n:::`,
    () => '::tableofcontents{scope=book}',
    () => '# Chapter'
  ]
  const block = fc.tuple(fc.constantFrom(...blocks), id).map(([make, name]) => make(name))
  const page = fc.array(block, {maxLength: 3}).map((some) => ['# T', ...some].join('\n\n'))
  check(
    fc.property(page, page, page, page, (a, b, c, edited) => {
      const {edit} = createSite({'a.md': a, 'b.md': b, 'c.md': c})
      const before = edit({}).map(({digest, compile}) => ({digest, outcome: compile()}))
      for (const [index, {digest, compile}] of edit({'a.md': edited}).entries()) {
        if (index > 0 && digest === before[index].digest)
          assert.equal(compile(), before[index].outcome)
      }
    }),
    60
  )
})

test('what is read of a page is JSON without numbers, whatever its formats and language', () => {
  const options = {numbering: {tables: () => 'Custom'}}
  const matter = `---
doclang: de
localization: {std: {de: {figure: Bild}}}
symbols: {α: lower-greek, '*': ['†', '‡']}
numbering: {headings: [I, α], figures: 1.*}
---
`
  const text = `${matter}# A\n\n## S {#s}\n\n${figure('F', 'f')}::restart[figures]{format=Xα}\n\n${figure('G', 'g')}| a |\n| - |\n"T" {#t}`
  const references = '# B\n\n:ref[s]{form=number}; :ref[f]; :ref[g]; :ref[t]{form=number}'
  const {edit, books} = createSite({'a.md': text, 'b.md': references}, {options})
  const [, page] = edit({})
  const shown = Array.from(page.compile()[0].matchAll(/ref">(.*?)</g), ([, label]) => label)
  assert.equal(shown, ['I.α', 'Bild\u00a01.†', 'Bild\u00a0Xα', 'Custom'])
  const [{content}] = books.all[0].files().values()
  assert.equal(JSON.parse(JSON.stringify(content)), content)
  assert.not.match(JSON.stringify(content), /1\.†|Custom/)
})

test.run()
