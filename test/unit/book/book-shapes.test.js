import path from 'node:path'
import {fileKey, fromRoot, toGlob} from '@remark-numbering/book/internal'
import remarkFrontmatter from 'remark-frontmatter'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkBook, {readBook} from 'remark-numbering/book'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createBook} from '../../support/book.js'
import {createProcessor, en, expectAll, figure, render} from '../../support/render.js'

const linesOf = (entries) =>
  entries.flatMap(({number, title, pages}) => [
    `${number} ${title}`,
    ...linesOf(pages).map((line) => `  ${line}`)
  ])
const outline = (files, book) => linesOf(readBook(createBook(files, book).settings, en))

test('a page without a title continues the one before it', () => {
  const {page} = createBook({
    '1-0.md': `# One\n\n${figure()}`,
    '1-1.md': `## Install\n\n${figure()}`,
    '1-2.md': 'Only prose.',
    '2-0.md': '# Two\n\n:ref[1-1.md] :ref[1-2.md]'
  })
  expectAll(page('1-1.md'), {h2: ['1.1 Install'], figcaption: ['Figure 1.2']})
  expectAll(page('2-0.md'), {
    h1: ['2 Two'],
    a: ['Section 1.1', '1-2'],
    'a @href': ['1-1.md#install', '1-2.md']
  })
})

const split = {
  '1-0.md': '# One\n\n## Why\n\n### Really',
  '1-1.md': '## Install\n\n### Linux\n\n## Summary\n\n### Last',
  '1-2.md': `### Deep\n\n#### Deeper\n\n### Twin\n\n## Aside {-}\n\n${figure()}`,
  '1-3.md': 'Only prose.',
  '1-4.md': '## Run',
  '2-0.md': '# Two\n\n## Own\n\n:ref[1-2.md] :ref[1-1.md#summary]',
  '2-1.md': 'Only prose.'
}

for (const doctype of ['book', 'paged']) {
  test(`with \`sections: 'files'\` each file is one section, in \`${doctype}\``, () => {
    const {page} = createBook(split, {sections: 'files'}, {options: {...en, doctype}})
    const headings = (name) => page(name).query('h1, h2, h3, h4')
    assert.equal(Object.keys(split).map(headings), [
      ['1 One', 'Why', 'Really'],
      ['1.1 Install', '1.1.1 Linux', 'Summary', 'Last'],
      ['1.2 Deep', '1.2.1 Deeper', 'Twin', 'Aside'],
      [],
      ['1.3 Run'],
      ['2 Two', '2.1 Own'],
      []
    ])
    expectAll(page('1-2.md'), {figcaption: ['Figure 1.1'], rules: []})
    expectAll(page('2-0.md'), {a: ['Section 1.2', 'Summary'], rules: []})
  })
}

test("with `sections: 'files'` a page leaves its sections to its `pages`", () => {
  const files = {'a.md': '# A\n\n## Why', 'b.md': '# B\n\n## Own'}
  const chapters = [{page: 'a.md', pages: ['b.md']}]
  assert.equal(outline(files, {chapters}), ['1 A', '  1.2 B'])
  assert.equal(outline(files, {chapters, sections: 'files'}), ['1 A', '  1.1 B'])
  expectAll(createBook(files, {chapters, sections: 'files'}).page('b.md'), {h2: ['1.1.1 Own']})
})

test('a wrong `sections` is refused', () => {
  assert.throws(() => outline(split, {sections: 'pages'}), /`headings` or `files`/)
})

const nested = {
  'intro.md': '# Intro\n\n::tableofcontents{scope=book}',
  'heat/README.md': '---\ntitle: Heat\n---',
  'heat/flow.md': `# Flow\n\n## Rate\n\n## Aside {-}\n\n${figure()}`,
  'heat/more.md': '## Loss',
  'heat/photo.png': Buffer.from([0x89, 0xff]),
  'heat/drafts/a.md': '# No',
  'light/a.md': '# Rays',
  'light/b.md': '---\ntitle: Waves\n---',
  'units.md': '## SI'
}
const shape = {
  chapters: [
    'intro.md',
    {part: 'Basics', pages: [{page: 'heat/README.md', pages: ['heat/**/*']}]},
    {part: 'More', pages: [{title: 'Light', pages: ['light/*']}]},
    '!**/drafts'
  ],
  appendices: ['units.md']
}

test('pages nest under a page, a title or a part', () => {
  assert.equal(outline(nested, shape), [
    '1 Intro',
    'I Basics',
    '  2 Heat',
    '    2.1 Flow',
    '    2.1.2 Loss',
    'II More',
    '  3 Light',
    '    3.1 Rays',
    '    3.2 Waves',
    'A units'
  ])
  const {page} = createBook(nested, shape)
  expectAll(page('heat/flow.md'), {
    h1: ['2.1 Flow'],
    h2: ['2.1.1 Rate', 'Aside'],
    figcaption: ['Figure 2.1']
  })
  expectAll(page('intro.md'), {
    'nav > ul > li > a': [
      '1 Intro',
      'Part I: Basics',
      '2 Heat',
      'Part II: More',
      '3 Light',
      'A units'
    ],
    '.numbering-part > a @href': ['heat/README.md', 'light/a.md'],
    'nav > ul > li > ul > li > a': ['2.1 Flow', '3.1 Rays', '3.2 Waves', 'A.1 SI'],
    'ul ul ul a': ['2.1.1 Rate', 'Aside', '2.1.2 Loss']
  })
  assert.equal(page('light/b.md').file.data.numbering.page.number, '3.2')
})

test('globs match Markdown only, and a README comes first', () => {
  assert.equal(
    outline(
      {'g/a.md': '# A', 'g/README.md': '# R', 'g/x.png': 'x', 'g/b.mdx': '  <X>\n    # B\n  </X>'},
      {chapters: ['**/*']}
    ),
    ['1 R', '2 A', '3 B']
  )
})

test('front matter can leave a page, and those under it, unnumbered', () => {
  const files = {'a.md': '---\nunnumbered: true\n---\n# A', 'b.md': '# B', 'c.md': '# C'}
  assert.equal(outline(files, {chapters: [{page: 'a.md', pages: ['b.md']}, '*.md']}), [
    'null A',
    '  null B',
    '1 C'
  ])
})

test('`href` may be a function, and `readBook` gives plain JSON', () => {
  const {settings, page} = createBook(
    {'a.md': '---\nslug: first\n---\n# A *b* {#a}', 'b.md': '+++\nslug = "x"\n+++\n# B\n\n:ref[a]'},
    {href: (name, {slug}) => `/${slug}/${name}`},
    {before: [[remarkFrontmatter, ['yaml', 'toml']]]}
  )
  expectAll(page('b.md'), {'a @href': ['/first/a.md#a']})
  assert.equal(readBook(settings, {doclang: 'de'})[0], {
    type: 'page',
    path: 'a.md',
    href: '/first/a.md',
    number: '1',
    label: 'Abschnitt\u00a01',
    title: 'A b',
    pages: []
  })
  assert.throws(() => readBook({...settings, chapters: ['no.md']}), /`no.md` matches no file/)
  assert.throws(() => readBook({...settings, href() {}}), /`a.md`.*`href`/)
})

test('`readBook` takes options for a plugin that it uses anyway', () => {
  const {settings} = createBook({'a.md': '# From $5 to $6'})
  const remarkPlugins = [[remarkMath, {singleDollarTextMath: false}]]
  assert.is(readBook(settings, {remarkPlugins})[0].title, 'From $5 to $6')
})

test('of several books a page is in one, and references look there first', () => {
  const {page, settings} = createBook(
    {
      'guide/1.md': `# G\n\n${figure('', 'both')}${figure('', 'guide')}`,
      'api/1.md': '# A\n\n:ref[both] :ref[guide] :ref[../guide/1.md#both]',
      'api/2.md': `# B\n\n${figure('', 'both')}`
    },
    (root) => [
      {root: path.join(root, 'guide'), chapters: ['*.md'], href: '/g/{path}'},
      {root, chapters: ['**/*.md'], href: '/{path}'}
    ]
  )
  expectAll(page('api/1.md'), {
    h1: ['1 A'],
    a: ['Figure 2.1', 'Figure 1.2', 'Figure 1.1'],
    'a @href': ['/api/2#both', '/g/1#guide', '/g/1#both']
  })
  assert.equal(readBook(settings).map(linesOf), [['1 G'], ['1 A', '2 B']])
})

test('a page outside gets the target’s own label, whatever its document type', () => {
  const files = {'1.md': `# A\n\n${figure()}${figure('Map', 'map')}`}
  const fromBlog = ({root, settings}) =>
    render(
      {path: path.join(root, 'blog/a.md'), value: '# Post\n\n:ref[map]'},
      {doctype: 'docs'},
      {after: [[remarkBook, settings]]}
    )
  const want = {h1: ['Post'], a: ['Figure 1.2'], 'a @href': ['../1.md#map']}
  expectAll(fromBlog(createBook(files, {compiledWith: en})), want)

  const book = createBook(files)
  expectAll(book.page('blog/a.md', '---\ndoctype: docs\n---\n# Post\n\n:ref[map]'), want)
  book.page('1.md')
  expectAll(fromBlog(book), want)
})

test('the index reads front matter and folders as Astro does', () => {
  const {page} = createBook(
    {
      '1.md': '---\n# only a comment\n---\n# A',
      '2.md': '+++\n# a comment\ntitle = "B"\n+++\ntext',
      '3.md': '---\nbase: &base {title: C}\n<<: *base\n---\ntext',
      '_folder/4.md': '# D',
      '_folder/_5.md': '# No',
      'z.md': '# E\n\n:ref[2.md]{form=title} :ref[3.md]{form=title}'
    },
    {chapters: ['[0-9].md', '_folder/*', 'z.md']},
    {data: {astro: {frontmatter: {}}}}
  )
  expectAll(page('z.md'), {h1: ['5 E'], a: ['B', 'C']})
})

test('a single page’s front matter may be TOML, or use merge keys', () => {
  const before = [[remarkFrontmatter, ['yaml', 'toml']]]
  for (const matter of [
    '+++\n[numbering]\nheadings = "I."\n+++',
    '---\na: &a\n  numbering: {headings: I.}\n<<: *a\n---',
    '---\na: &a {headings: I.}\nnumbering:\n  <<: *a\n---'
  ])
    expectAll(render(`${matter}\n# A`, {}, {before}), {h1: ['I. A']}, matter)
  const {file} = render('+++\na = 1\nnumbering = {\n+++\n# A', {}, {before})
  assert.match(String(file.messages), /^3:1.*Cannot read `numbering` in the front matter/)
})

test('a draft takes no number where Docusaurus leaves it out', () => {
  const files = {'1.md': '---\ndraft: true\n---\n# A', '2.md': '# B'}
  const setup = {before: [remarkMdx], data: {frontMatter: {}, compilerName: 'client'}}
  const before = process.env
  for (const [NODE_ENV, heading] of [
    ['production', '1 B'],
    ['development', '2 B']
  ]) {
    process.env = {...before, NODE_ENV}
    const result = createBook(files, {}, setup).page('2.md')
    process.env = before
    expectAll(result, {h1: [heading]})
  }
})

test('paths and patterns with the separators of Windows', () => {
  const root = 'C:\\site\\docs'
  for (const file of ['c:\\site\\docs\\a\\b.md', 'C:/site/docs/a/b.md', 'a\\b.md'])
    assert.is(fromRoot(root, file, path.win32), 'a/b.md')
  for (const pattern of ['a\\*.md', '.\\a\\*.md', 'C:\\site\\docs\\a\\*.md', 'a/*.md'])
    assert.is(toGlob(root, pattern, path.win32), 'a/*.md')
  assert.is(toGlob(root, 'app/\\(docs\\)/*.md', path.win32), 'app/\\(docs\\)/*.md')
  assert.is(toGlob('/docs', 'a\\*.md', path.posix), 'a\\*.md')
  assert.is(fileKey('c:/Site/a.md', path.win32), fileKey('C:\\site\\a.md', path.win32))
})

test('wrong entries throw, with their place', () => {
  for (const [entry, reason] of [
    [{title: 'A'}, /`chapters\[0].pages`, expected a list/],
    [{title: 'A', page: 'a.md', pages: []}, /one of `page`, `title` and `part`/],
    [{page: 'a.md', pagess: []}, /did you mean `pages`/],
    [{title: 'A', pages: [3]}, /`chapters\[0].pages\[0]`/],
    [{title: 'A', pages: [{part: 'P', pages: []}]}, /Unexpected part in/]
  ])
    assert.throws(
      () => createProcessor({after: [[remarkBook, {chapters: [entry]}]]}).freeze(),
      reason
    )
})

test('a reference from another book ends with its book’s name', () => {
  const {page} = createBook(
    {
      'user/a.md': `# A\n\n${figure('', 'own')}:ref[x]\n\n:ref[x,y,own]\n\n:ref[plain]`,
      'admin/a.md': `# A\n\n${figure('', 'x')}${figure('', 'y')}:ref[x] :ref[own]`,
      'other/a.md': `# A\n\n${figure('', 'plain')}`,
      'post.md': ':ref[x]'
    },
    (root) => [
      {root, chapters: ['user/*.md'], name: 'User *guide*'},
      {root, chapters: ['admin/*.md'], name: 'Admin guide'},
      {root, chapters: ['other/*.md']}
    ]
  )
  expectAll(page('user/a.md'), {
    p: [
      'Figure 1.1 (Admin guide)',
      'Figures 1.1 and 1.2 (Admin guide) and Figure 1.1',
      'Figure 1.1'
    ]
  })
  expectAll(page('admin/a.md'), {a: ['Figure 1.1', 'Figure 1.1 (User *guide*)']})
  expectAll(page('post.md'), {a: ['Figure 1.1']})
  assert.throws(() => createBook({}, {name: 1}).page('a.md', ''), /`name`/)
})

test.run()
