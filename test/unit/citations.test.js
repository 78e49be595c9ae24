// The authors and works here are made up.

import {spawnSync} from 'node:child_process'
import {cpSync, readFileSync, symlinkSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'
import remarkMdx from 'remark-mdx'
import remarkNumbering from 'remark-numbering'
import {withDigest} from 'remark-numbering/book'
import remarkCitations from 'remark-numbering/citations'
import remarkPandoc from 'remark-numbering/pandoc'
import remarkStringify from 'remark-stringify'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createBook} from '../support/book.js'
import {bibliography, noteStyle} from '../support/citations.js'
import {read, run} from '../support/command.js'
import {repository, temporaryFolder, writeFiles} from '../support/folder.js'
import {expectAll, figure, markdownParser, pipelines, render, table} from '../support/render.js'

const folder = temporaryFolder({'refs.bib': bibliography, 'notes.csl': noteStyle})
const citing = (options) => [remarkCitations, {bibliography: `${folder}/refs.bib`, ...options}]
const cite = (markdown, options, {before = [], after = []} = {}) =>
  render(markdown, {doctype: 'article'}, {before, after: [...after, citing(options)]})
const bookOf = (files, options, before = []) =>
  createBook(
    files,
    {chapters: ['?.md*']},
    {options: {doctype: 'book'}, before: [...before, citing(options)]}
  )
const citations = '.numbering-citation'

function withFile(name, content, markdown) {
  const bibliography = path.join(temporaryFolder({[name]: content}), name)
  return cite(markdown, {bibliography})
}

test('each of Pandoc’s forms is read, whatever else the pipeline loads', () => {
  const forms = {
    '[@roe]': '(Roe, 2001)',
    '[@roe; @poe]': '(Poe, 1999; Roe, 2001)',
    '[see @roe, p. 3]': '(see Roe, 2001, p. 3)',
    '[@roe, pp. 3-5, 8 and *passim*]': '(Roe, 2001, pp. 3–5, 8 and passim)',
    '[@roe 12]': '(Roe, 2001, p. 12)',
    '[@roe, chap. iv]': '(Roe, 2001, Chapter iv)',
    '[@roe{A, 2} too]': '(Roe, 2001, p. A, 2 too)',
    '[see\n@roe]': '(see Roe, 2001)',
    '[@roe, @poe]': '(Poe, 1999; Roe, 2001)',
    '[@roe, p. 3, I think]': '(Roe, 2001, p. 3, I think)',
    '[@roe, part did]': '(Roe, 2001, part did)',
    '[-@roe]': '(2001)',
    '@roe.': 'Roe (2001).',
    '@{roe}s': 'Roe (2001)s',
    '@roe [p. 3]': 'Roe (2001, p. 3)'
  }
  for (const name of ['plain', 'directive', 'mdx', 'late', 'pandoc']) {
    const result = cite(
      Object.keys(forms)
        .map((form) => `As ${form}`)
        .join('\n\n'),
      {},
      pipelines[name]
    )
    assert.equal(
      result.query('p:not(:last-child)'),
      Object.values(forms).map((shown) => `As ${shown}`),
      name
    )
    expectAll(result, {
      '.csl-entry @id': ['ref-poe', 'ref-roe'],
      'p:not(:last-child) em': ['passim']
    })
  }
})

test('what is no citation stays as it would be without the plugin', () => {
  const markdown = [
    '# About @types/node',
    'Ask @some_one [here], or me@roe.org, or `@roe`, or \\@roe, or at https://example.org/@roe.',
    '[@user](/u), [@octocat], [mail @ home] and ![by @me](a.png)',
    '[@octocat]: /octocat'
  ].join('\n\n')
  const result = cite(markdown)
  assert.is(result.html(), render(markdown, {doctype: 'article'}).html())
  expectAll(result, {hints: []})
  const written = markdownParser().use([remarkNumbering, citing(), remarkStringify])
  assert.is(
    written.stringify(written.parse('A [see @roe, *x*] @{poe}\n')),
    'A [see @roe, *x*] @{poe}\n'
  )
})

test('an id of an element comes before a key', () => {
  const markdown = `${figure('Map', 'roe')}${figure('Plan', 'fig-a')}See @roe, and [@fig-a; @poe].`
  for (const after of [[], [remarkPandoc]])
    expectAll(cite(markdown, {}, {after}), {
      '.numbering-ref': ['Figure 1', 'Figure 2'],
      [citations]: ['(Poe, 1999)']
    })
})

test('an unknown key in brackets stays as typed, with a warning', () => {
  const result = cite('Text\n\n[see @rooe, p. 3; @poe]')
  expectAll(result, {
    'p:not(:last-child)': ['Text', '(Poe, 1999) [see @rooe, p. 3]'],
    rules: ['unknown-citation']
  })
  assert.match(String(result.file.messages[0]), /^3:1.*did you mean `roe`/)
})

test('numbers run through the book, and lead to the list at its end', () => {
  const files = {'a.md': '# A\n\n[@roe] [@doe]', 'b.md': '# B\n\n[@poe; @roe] @doe', 'c.md': '# C'}
  const {page} = bookOf(files, {csl: 'vancouver'})
  expectAll(page('c.md'), {
    '.csl-entry @id': ['ref-roe', 'ref-doe', 'ref-poe'],
    '.csl-left-margin': ['1.', '2.', '3.']
  })
  expectAll(page('b.md'), {
    [citations]: ['(1,3)', '(2)'],
    'a @href': ['c.md#ref-roe', 'c.md#ref-poe', 'c.md#ref-doe'],
    '#refs': []
  })
})

test('years are told apart across chapters, and the list stands where it is asked for', () => {
  for (const [list, before] of [
    ['::bibliography', []],
    ['::: {#refs}\n:::', [remarkPandoc]],
    ['<div id="refs"></div>', []],
    ['<div id="refs"></div>', [remarkMdx]]
  ]) {
    const files = {
      'a.md': '---\nnocite: "@poe"\n---\n# A\n\n[@doe2]',
      'b.md': `# B\n\n${list}\n\nAfter [@doe].`,
      'c.md': '# C',
      'post.md': '[@doe2]'
    }
    const {page} = bookOf(files, {}, before)
    expectAll(page('a.md'), {a: ['Doe, 2020b'], 'a @href': ['b.md#ref-doe2']})
    expectAll(page('b.md'), {
      '.csl-entry @id': ['ref-doe', 'ref-doe2', 'ref-poe'],
      'a @href': ['#ref-doe']
    })
    expectAll(page('c.md'), {'#refs': []})
    expectAll(page('post.md'), {[citations]: ['(Doe, 2020)'], '.csl-entry @id': ['ref-doe2']})
  }
  assert.is(cite('Text', {nocite: '@*'}).query('.csl-entry').length, 4)
})

test('captions, footnotes, tables and partials cite in reading order, and a copy is no new citation', () => {
  const files = {
    'a.mdx': '# A\n\n::listof[figures]{scope=book}\n\n:ref[map]',
    'b.mdx': `import P from './_p.mdx'\n\n# B\n\nA[^n]\n\n<P />\n\n${figure('After [@roe]', 'map')}${table}| [@doe2] |\n\n[^n]: [@poe]`,
    '_p.mdx': 'In [@doe].'
  }
  const {page} = bookOf(files, {csl: 'vancouver'}, [remarkMdx])
  expectAll(page('b.mdx'), {
    figcaption: ['Figure 2.1: After (3)'],
    td: ['1', '(4)'],
    '.csl-entry @id': ['ref-poe', 'ref-doe', 'ref-roe', 'ref-doe2']
  })
  expectAll(page('_p.mdx'), {p: ['In (2).'], 'a @href': ['#ref-doe']})
  expectAll(page('a.mdx'), {
    li: ['Figure 2.1: After (3)'],
    '.numbering-ref @title': ['After (3)'],
    'a a': []
  })
})

test('only the work’s own number is a link, and a partial that is shown twice takes no new one', () => {
  const shows = "import P from './_p.mdx'\n\n<P />\n\n"
  const files = {
    'a.mdx': `${shows}[@doe] [*see* table 2 in @roe] [@roe]`,
    'b.mdx': shows,
    '_p.mdx': '[@roe] [@poe]'
  }
  const {page} = bookOf(files, {csl: 'vancouver'}, [remarkMdx])
  assert.match(page('a.mdx').html(), '(<em>see</em> table 2 in <a href="b.mdx#ref-roe"')
  expectAll(page('_p.mdx'), {p: ['(2) [@poe]'], '#refs': [], rules: ['unknown-citation']})
})

test('a note style makes footnotes, and "ibid" holds across pages', () => {
  const files = {
    'a.md': '# A\n\nOne [@roe]. As @poe says.',
    'b.md': '# B\n\nTwo [@poe], three.[^n]\n\n[^n]: See [@roe]'
  }
  const {page} = bookOf(files, {csl: `${folder}/notes.csl`})
  const notes = `[data-footnotes] ${citations}`
  expectAll(page('a.md'), {'h1 + p': ['One.1 As Poe2 says.'], [notes]: ['Roe, Sand.', 'Salt.']})
  expectAll(page('b.md'), {'h1 + p': ['Two,1 three.2'], [notes]: ['Ibid.', 'Roe, Sand.']})
})

test('an edit to another chapter or to the bibliography changes a page', () => {
  const refs = temporaryFolder({'refs.bib': bibliography})
  const options = {bibliography: `${refs}/refs.bib`, csl: 'vancouver'}
  const {root, settings, page} = bookOf({'a.md': '# A\n\nText.', 'b.md': '# B\n\n[@roe]'}, options)
  const {digest} = withDigest(settings)
  expectAll(page('b.md'), {[citations]: ['(1)']})
  writeFiles(root, {'a.md': '# A\n\nText @new.'})
  assert.is.not(withDigest(settings).digest, digest)
  expectAll(page('b.md'), {[citations]: ['(1)']})
  writeFiles(refs, {'refs.bib': `${bibliography}@book{new, title = {New}}`})
  expectAll(page('b.md'), {[citations]: ['(2)']})
})

test('the library runs once for a book, and not again after an edit to prose', () => {
  const require = createRequire(`${repository}package.json`)
  const {Engine} = createRequire(require.resolve('@citation-js/plugin-csl'))('citeproc')
  const {rebuildProcessorState} = Engine.prototype
  let runs = 0
  Engine.prototype.rebuildProcessorState = function (...given) {
    runs++
    return rebuildProcessorState.apply(this, given)
  }
  try {
    const {root, page} = bookOf({'a.md': '# A\n\n[@roe, 77]', 'b.md': '# B\n\n[@poe]'})
    for (const name of ['a.md', 'b.md']) page(name)
    writeFiles(root, {'a.md': '# A\n\nMore from @nobody.\n\n## New {#new}\n\n[@roe, 77]'})
    for (const name of ['a.md', 'b.md']) page(name)
    assert.is(runs, 1)
  } finally {
    Engine.prototype.rebuildProcessorState = rebuildProcessorState
  }
})

test('BibTeX is read as reference managers save it, and a bad entry costs only itself', () => {
  const text = String.raw`% by me@example.org
@String{sp = "Sea Press"}
@Comment{jabref-meta: groups:
0 All@Entries;
}
@book{m, author = {M{\"u}ller, J{\"o}rg and Gar\c{c}on, \'Eve}, title = {The {NATO} Way: an Object-Oriented View}, publisher = sp, year = 2000}
sent by you@example.org
@book{bad, title = {Open {brace}, year = 2000
@techreport{r, title = {Report}, year = 2003, eprinttype = {arXiv}, eprint = {1.2}}
@commentary{c, title = {On {E}. coli in {{Anglo-Saxon}} Times}, year = 2002}
@book{twice, title = {First}, year = 2001}
@book{twice, title = {Second}, year = 2001, publisher = {Chapman and Hall}}
`
  const result = withFile('a.bib', `\ufeff${text.replaceAll('\n', '\r\n')}`, '[@m; @twice; @c; @r]')
  expectAll(result, {
    '.csl-entry': [
      'Müller, J., & Garçon, É. (2000). The NATO way: An object-oriented view. Sea Press.',
      'On E. coli in Anglo-Saxon times. (2002).',
      'Report. (2003). https://arxiv.org/abs/1.2',
      'Second. (2001). Chapman and Hall.'
    ],
    rules: ['invalid-bibliography'],
    hints: ['invalid-bibliography']
  })
  assert.match(result.file.messages.join(), /entry `bad` in `.*a\.bib`.*second entry `twice`/)
})

test('an entry’s text stays text, and only web and mail addresses are links', () => {
  const entries = [
    {
      id: 'a',
      type: 'webpage',
      title: '<script>x</script> <a href="/y">*z*</a> {1}',
      URL: 'javascript:alert(1)'
    },
    {id: 'b"<', type: 'webpage', title: 'B', URL: 'https://example.org/?a="b"&c'},
    {title: 'No id'}
  ]
  const result = withFile('a.json', JSON.stringify(entries), '[@a; @{b"<}]')
  assert.match(result.query('#ref-a')[0], /<script>x<\/script> <a href=.\/y.>\*z\*<\/a> \{1\}/)
  assert.equal(
    result.query('#refs a @href').map((href) => href.split('?')[0]),
    ['https://example.org/']
  )
  expectAll(result, {script: [], rules: ['invalid-bibliography']})
})

test('a broken style or file gives a message, and the citations stay as typed', () => {
  const csl = path.join(temporaryFolder({'a.csl': '<style><oops'}), 'a.csl')
  expectAll(cite('See [@roe] and @poe.', {csl}), {
    p: ['See [@roe] and @poe.'],
    rules: ['invalid-bibliography']
  })
  expectAll(withFile('a.json', '[{', 'See @roe.'), {
    p: ['See @roe.'],
    rules: ['invalid-bibliography']
  })
})

test('wrong options stop the config, and nothing is fetched', () => {
  const faults = [
    [{bibliography: undefined}, /`bibliography`.*a file/],
    [{bibliography: 'none.bib'}, /Cannot find the file `none.bib`/],
    [{csl: 'https://example.org/a.csl'}, /nothing is fetched/],
    [{csl: 'vancover'}, /did you mean `vancouver`/]
  ]
  for (const [options, pattern] of faults) assert.throws(() => cite('', options), pattern)
})

test('the command takes the bibliography from its config, the front matter or a project', () => {
  const cwd = temporaryFolder({
    'refs.bib': bibliography,
    'own/paper.md': '---\nbibliography: [../refs.bib, packages.bib]\n---\n[@roe]',
    'own/config.yml': 'citations: {bibliography: ../refs.bib, csl: vancouver}',
    '_quarto.yml': 'book:\n  chapters: [a.qmd, b.qmd]\nbibliography: refs.bib',
    'a.qmd': '# A\n\n[@roe]',
    'b.qmd': '# B'
  })
  const paper = run(['own/paper.md', '--strict'], {cwd})
  assert.equal([paper.status, /Roe, 2001/.test(paper.stdout)], [0, true])
  assert.match(paper.stderr, 'Cannot find the file `packages.bib`')
  const markdown = run(['own/paper.md', '--config', 'own/config.yml', '--to', 'markdown'], {
    cwd
  }).stdout
  assert.match(markdown, /\[1\]\(#ref-roe\)[\s\S]*id="ref-roe"[\s\S]*Roe R\. Sand/)
  run(['--config', '_quarto.yml', '--out-dir', 'out'], {cwd})
  assert.match(read(cwd, 'out/a.html'), 'href="b.html#ref-roe"')
  assert.is(run(['own/paper.md', '-o', 'refs.bib'], {cwd}).status, 2)
})

test('without the libraries, the message gives the command that installs them', () => {
  const cwd = temporaryFolder({
    'refs.bib': bibliography,
    'a.md': '---\nbibliography: refs.bib\n---\n# A\n\n[@roe]'
  })
  const {dependencies} = JSON.parse(readFileSync(`${repository}package.json`))
  writeFiles(cwd, {
    'package.json': '{"name":"remark-numbering","type":"module"}',
    'node_modules/@types/.keep': ''
  })
  cpSync(`${repository}dist`, `${cwd}/dist`, {recursive: true})
  for (const name in dependencies)
    symlinkSync(`${repository}node_modules/${name}`, `${cwd}/node_modules/${name}`)
  const {status, stdout, stderr} = spawnSync(
    process.execPath,
    ['dist/bin.js', 'a.md', '--strict'],
    {cwd, encoding: 'utf8', env: {}}
  )
  assert.equal([status, stdout.includes('<p>[@roe]</p>')], [0, true])
  assert.match(stderr, 'npm install @citation-js/core@0.8 @citation-js/plugin-bibtex@0.8')
})

test.run()
