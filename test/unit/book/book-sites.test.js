import {readFileSync} from 'node:fs'
import path from 'node:path'
import {openBooks, pluginOf} from '@remark-numbering/book/internal'
import {numberSite} from '@remark-numbering/site-kit'
import remarkMdx from 'remark-mdx'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {temporaryFolder, writeFiles} from '../../support/folder.js'
import {createProcessor, en, expectAll, figure, inspect} from '../../support/render.js'

const titled = (title, body = '', more = '') => `---\ntitle: ${title}\n${more}---\n${body}`

/** `describe` gets a function that makes a page's entry, and gives the site's books. */
function createSite(files, describe, more = {}, options = en) {
  const root = temporaryFolder(files)
  const entry = (name, rest) => {
    const slug = name.replace(/\.mdx?$/, '')
    return {file: path.join(root, name), href: `/${slug}/`, names: [slug], ...rest}
  }
  const books = () => describe(entry, root).map((book) => ({scope: '', root, ...book}))
  const site = {books, data: {astro: {}}, ...more}
  const index = openBooks(site)
  const processor = createProcessor({options, before: [remarkMdx], after: [pluginOf(index)]})
  const count = () => numberSite(index.readWith(processor))
  const page = (name, data = {}, pipeline = processor) => {
    const file = path.join(root, name)
    return inspect(pipeline, {path: file, value: readFileSync(file), data: {astro: {}, ...data}})
  }
  const lines = (entries) =>
    entries.flatMap(({number, title, href, pages}) => [
      `${number} ${title} ${href}`,
      ...lines(pages)
    ])
  return {root, index, count, page, outline: () => count().outlines.map(lines)}
}

test('the sidebar is the outline, and pages outside it refer into it', () => {
  const {page, outline} = createSite(
    {
      'preface.mdx': titled('Preface', '## Thanks', 'unnumbered: true\n'),
      'a.mdx': titled('Motion', `## Speed\n\n${figure('', 'v')}`),
      'b.mdx': '# Heat after :ref[a]\n\n## Flow',
      'c.mdx': '## Cold',
      'z.mdx': titled('Units'),
      'home.mdx': titled('Home', '## Welcome\n\n:ref[v] :ref[b#flow] :ref[/c/] :ref[preface]')
    },
    (entry) => [
      {
        chapters: [
          entry('preface.mdx'),
          entry('a.mdx'),
          {title: 'Energy', pages: [entry('b.mdx'), entry('c.mdx', {title: 'Ice'})]},
          entry('a.mdx')
        ],
        appendices: [entry('z.mdx')]
      }
    ]
  )
  assert.equal(outline(), [
    [
      'null Preface /preface/',
      '1 Motion /a/',
      '2 Energy /b/',
      '2.1 Heat after Section\u00a01 /b/',
      '2.2 Ice /c/',
      'null a /a/',
      'A Units /z/'
    ]
  ])
  expectAll(page('preface.mdx'), {h2: ['Thanks']})
  expectAll(page('b.mdx'), {h1: ['2.1 Heat after Section 1'], h2: ['2.1.1 Flow']})
  expectAll(page('home.mdx'), {
    h2: ['Welcome'],
    a: ['Figure 1.1', 'Section 2.1.1', 'Section 2.2', 'Preface'],
    'a @href': ['/a/#v', '/b/#flow', '/c/', '/preface/']
  })
  assert.equal(page('c.mdx').file.data.numbering.page, {
    number: '2.2',
    label: 'Section\u00a02.2',
    title: 'Ice'
  })
})

test('each scope is a book of its own, and an untranslated page is in both', () => {
  const {page} = createSite(
    {
      'a.mdx': titled('One', `${figure('', 'x')}${figure('', 'only')}`),
      'b.mdx': titled('Two', ':ref[x] :ref[./a.mdx]'),
      'de/a.mdx': titled('Eins', `${figure()}${figure('', 'x')}:ref[./b.mdx] :ref[only]`)
    },
    (entry, root) => [
      {scope: 'en', lang: 'en', chapters: [entry('a.mdx'), entry('b.mdx')]},
      {
        scope: 'de',
        lang: 'de',
        root: path.join(root, 'de'),
        chapters: [entry('de/a.mdx'), entry('b.mdx', {path: 'b.mdx', href: '/de/b/'})]
      }
    ],
    {scopeOf: (file) => file.data.scope}
  )
  expectAll(page('b.mdx'), {a: ['Figure 1.1', 'Section 1'], 'a @href': ['/a/#x', '/a/']})
  expectAll(page('b.mdx', {scope: 'de'}), {
    a: ['Abbildung 1.2', 'Abschnitt 1'],
    'a @href': ['/de/a/#x', '/de/a/']
  })
  expectAll(page('de/a.mdx'), {'a @href': ['/de/b/'], rules: ['unknown-reference']})
})

const imports = (...names) =>
  `${names.map((name) => `import ${name} from './_${name}.mdx'`).join('\n')}\n\n`
const withPartials = {
  'a.mdx': titled('A', `${imports('Shared')}<Shared />\n\n${figure()}:ref[deep] :ref[b#in]`),
  'b.mdx': titled('B', `${imports('Own', 'Shared')}${figure()}<Own />\n\n<Shared />\n\n## Out`),
  '_Own.mdx': `${imports('Deep')}## In\n\n<Deep />\n\n${figure()}:ref[out]`,
  '_Deep.mdx': figure('', 'deep'),
  '_Shared.mdx': `## Both\n\n${figure('Logo')}:ref[deep]`,
  '_Unused.mdx': `## None\n\n${figure('Spare')}`
}

test('a partial counts in place if one page shows it, and otherwise has no numbers', () => {
  const {root, index, page} = createSite(withPartials, (entry) => [
    {chapters: [entry('a.mdx'), entry('b.mdx')]}
  ])
  expectAll(page('_Own.mdx'), {h2: ['2.1 In'], figcaption: ['Figure 2.3'], 'a @href': ['#out']})
  expectAll(page('_Deep.mdx'), {figcaption: ['Figure 2.2']})
  expectAll(page('b.mdx'), {h2: ['2.2 Out'], figcaption: ['Figure 2.1']})
  expectAll(page('a.mdx'), {figcaption: ['Figure 1.1'], 'a @href': ['/b/#deep', '/b/#in']})
  expectAll(page('_Shared.mdx'), {h2: ['Both'], figcaption: ['Logo'], a: ['Figure 2.2']})
  expectAll(page('_Unused.mdx'), {h2: ['None'], figcaption: ['Spare']})

  writeFiles(root, {'a.mdx': titled('A')})
  index.update()
  expectAll(page('_Shared.mdx'), {h2: ['2.2 Both'], figcaption: ['Figure 2.4: Logo']})
})

test('partials that import each other end, and have no numbers', () => {
  const {page} = createSite(
    {
      'a.mdx': titled('A', `${imports('B')}<B />\n\n${figure()}`),
      '_B.mdx': `${imports('C')}<C />\n\n${figure('B')}`,
      '_C.mdx': `${imports('B')}<B />\n\n${figure('C')}`
    },
    (entry) => [{chapters: [entry('a.mdx')]}]
  )
  assert.equal(
    ['a.mdx', '_B.mdx', '_C.mdx'].flatMap((name) => page(name).query('figcaption')),
    ['Figure 1.1', 'B', 'C']
  )
})

test('without a book, pages are numbered alone and partials never restart', () => {
  const files = {
    'a.mdx': titled('A', `${imports('P')}## One\n\n<P />\n\n## Three`),
    '_P.mdx': '## Two',
    'b.mdx': '## Alone'
  }
  const headings = ({page}) => Object.keys(files).flatMap((name) => page(name).query('h2'))
  const article = (entry) => [{article: true, chapters: [entry('a.mdx')]}]
  assert.equal(headings(createSite(files, () => [], {numbersOthers: true})), [
    '1 One',
    '2 Three',
    'Two',
    '1 Alone'
  ])
  assert.equal(headings(createSite(files, article, {numbersOthers: true})), [
    '1 One',
    '3 Three',
    '2 Two',
    '1 Alone'
  ])
})

test('a draft does not fail a strict build', () => {
  const {page} = createSite(
    {'a.mdx': ':ref[no]', 'draft.mdx': ':ref[no]'},
    (entry) => [{chapters: [entry('a.mdx')]}],
    {isDraft: (file) => file.stem === 'draft'},
    {strict: true}
  )
  assert.throws(() => page('a.mdx'), /strict/)
  assert.equal(page('draft.mdx').rules, ['unknown-reference'])
})

test('a pipeline with other options sees the book as the integration read it', () => {
  const {page, index, outline} = createSite(
    {'a.mdx': titled('A', figure('Map', 'map')), 'blog.mdx': ':ref[map]'},
    (entry) => [{chapters: [entry('a.mdx')]}]
  )
  outline()
  const blog = createProcessor({options: {doctype: 'docs'}, after: [pluginOf(index)]})
  expectAll(page('blog.mdx', {}, blog), {a: ['Figure 1.1']})
})

test('digests follow numbers, ids and titles, and not prose', () => {
  const text = (prose, caption = 'Map', id = 'map') =>
    titled('A', `${prose}\n\n## On :ref[b]\n\n${figure(caption, id)}`)
  const {root, count} = createSite(
    {'a.mdx': text('Word.'), 'b.mdx': titled('B', ':ref[map]'), 'old.mdx': titled('Old')},
    (entry) => [
      {chapters: [entry('a.mdx'), entry('b.mdx')]},
      {scope: 'old', chapters: [entry('old.mdx')]}
    ]
  )
  const digests = () => {
    const numbered = count()
    const byFile = numbered.digests()
    const of = (name) => byFile.get(path.join(root, name))
    return [of('b.mdx'), of('old.mdx'), numbered.digest]
  }
  const first = digests()
  const changes = (source) => {
    writeFiles(root, {'a.mdx': source})
    return digests().map((digest, index) => digest !== first[index])
  }
  assert.equal(changes(text('Other words,\n\nand more.')), [false, false, false])
  for (const source of [text(figure()), text('', 'Chart'), text('', 'Map', 'chart')])
    assert.equal(changes(source), [true, false, true])
})

test('a restatement’s links lead where they do on its site, also from outside the book', () => {
  const restatement = ':::theorem{restates=t}\n:::'
  const {page} = createSite(
    {
      'one/a.mdx': titled(
        'A',
        ':::theorem{#t}\n[x](../b/) [y](one/b.mdx#z) [z](b.mdx) [r](/one/b.mdx)\n:::'
      ),
      'one/b.mdx': titled('B'),
      'two/c.mdx': titled('C', restatement),
      'home.mdx': titled('Home', restatement),
      'post.mdx': titled('Post', restatement)
    },
    (entry) => [
      {
        chapters: [entry('one/a.mdx', {href: '/one/a'}), entry('one/b.mdx'), entry('two/c.mdx')],
        others: [entry('home.mdx')]
      }
    ],
    {servedAt: (href) => `${href}/`},
    {doctype: 'book'}
  )
  for (const name of ['two/c.mdx', 'home.mdx', 'post.mdx'])
    expectAll(
      page(name),
      {
        p: ['Theorem 1.1. x y z r'],
        'a @href': ['/one/b/', '/one/b/#z', '/one/b/', '/one/b/'],
        hints: []
      },
      name
    )
})

test('a numbered group without a page is a target, by the slug of its label', () => {
  const references =
    ':ref[set-up] :ref[einrichtung] :ref[more] :ref[taken] :ref[extras] :ref[setup]'
  const {page} = createSite(
    {
      'a.mdx': titled('A', references),
      'b.mdx': titled('B', figure('Map', 'taken')),
      ...Object.fromEntries(['c', 'd', 'e'].map((name) => [`${name}.mdx`, titled(name)]))
    },
    (entry) => [
      {
        chapters: [
          entry('a.mdx'),
          {title: 'Einrichtung', names: ['Set up'], pages: [entry('b.mdx')]},
          {title: 'More!', href: '/category/more', pages: [entry('c.mdx')]},
          {title: 'Taken', pages: [entry('d.mdx')]},
          {title: 'Extras', unnumbered: true, pages: [entry('e.mdx')]}
        ]
      }
    ],
    {},
    {doctype: 'book'}
  )
  const result = page('a.mdx')
  expectAll(result, {
    a: ['Chapter 2', 'Chapter 2', 'Chapter 3', 'Figure 2.1'],
    'a @href': ['/b/', '/b/', '/category/more', '/b/#taken'],
    rules: ['unknown-reference', 'unknown-reference']
  })
  assert.match(result.file.messages[1].reason, 'did you mean `set-up`')
})

test.run()
