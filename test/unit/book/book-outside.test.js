// References to pages that no book lists, and to the books of other scopes.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {openBooks, pluginOf} from '@remark-numbering/book/internal'
import {numberSite} from '@remark-numbering/site-kit'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {temporaryFolder, writeFiles} from '../../support/folder.js'
import {createProcessor, en, figure} from '../../support/render.js'

/** Each book is `[scope, chapters, others]`. The scope `old` reaches `blog`, and no other does. */
function createSite(files, ...books) {
  const root = temporaryFolder(files)
  const entry = (name) => ({file: path.join(root, name), href: `/${path.parse(name).name}`})
  const site = {
    books: () =>
      books.map(([scope, chapters, others = []]) => ({
        scope,
        root,
        chapters: chapters.map(entry),
        others: others.map(entry)
      })),
    scopesFrom: (scope) => (scope === 'old' ? ['blog'] : [])
  }
  const index = openBooks(site)
  const processor = createProcessor({options: en, after: [pluginOf(index)]})
  const compile = (name) => {
    const {file} = entry(name)
    const result = processor.processSync({path: file, value: readFileSync(file)})
    return {
      links: Array.from(String(result).matchAll(/href="(.*?)"/g), ([, href]) => href),
      messages: result.messages.map(
        ({reason, fatal}) => `${fatal === false ? 'warning' : 'hint'}: ${reason}`
      )
    }
  }
  const digestOf = (name) => numberSite(index.readWith(processor)).digests().get(entry(name).file)
  return {root, compile, digestOf}
}

const withFigure = (id) => `# Title\n\n${figure('Caption', id)}`

test('an id that one page outside the book has is found, unless the book has it too', () => {
  const files = {
    'a.md': '# A\n\n:ref[loose] :ref[both]',
    'b.md': withFigure('both'),
    'x.md': withFigure('loose'),
    'y.md': withFigure('both')
  }
  const {compile} = createSite(files, ['', ['a.md', 'b.md'], ['x.md', 'y.md']])
  assert.equal(compile('a.md'), {links: ['/x#loose', '/b#both'], messages: []})
})

test('an id that several pages outside have is not guessed, and the advice works', () => {
  const files = {'a.md': '# A\n\n:ref[it]', 'x.md': withFigure('it'), 'y.md': withFigure('it')}
  const {root, compile} = createSite(files, ['', ['a.md'], ['x.md', 'y.md']])
  const {links, messages} = compile('a.md')
  assert.equal([links, messages.length], [[], 1])
  assert.match(messages[0], '2 pages outside the book have it')
  writeFiles(root, {'a.md': `# A\n\n${messages[0].match(/:ref\[.*?\]/g).join(' ')}`})
  assert.equal(compile('a.md'), {links: ['/x#it', '/y#it'], messages: []})
})

test('an id that two other books have goes to the first, with a hint', () => {
  const files = {'a.md': '# A\n\n:ref[it]', 'b.md': withFigure('it'), 'c.md': withFigure('it')}
  const {links, messages} = createSite(
    files,
    ['', ['a.md']],
    ['', ['b.md']],
    ['', ['c.md']]
  ).compile('a.md')
  assert.equal([links, messages.length], [['/b#it'], 1])
  assert.match(messages[0], /^hint: .*`:ref\[b\.md#it\]` or `:ref\[c\.md#it\]`/)
})

test('a scope reaches those that its site names, and its digest follows them', () => {
  const files = {'a.md': '# A\n\n:ref[it]', 'b.md': '# B\n\n:ref[it]', 'post.md': withFigure('it')}
  const books = [
    ['old', ['a.md']],
    ['new', ['b.md']],
    ['blog', [], ['post.md']]
  ]
  const {root, compile, digestOf} = createSite(files, ...books)
  assert.equal([compile('a.md').links, compile('b.md').links], [['/post#it'], []])
  const [a, b] = [digestOf('a.md'), digestOf('b.md')]
  writeFiles(root, {'post.md': `${figure('New', 'new')}\n\n${withFigure('it')}`})
  assert.equal([digestOf('a.md') === a, digestOf('b.md') === b], [false, true])
})

test.run()
