// The command's config, checks and navigation.
import {existsSync, readdirSync} from 'node:fs'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {read, run} from '../../support/command.js'
import {temporaryFolder} from '../../support/folder.js'
import {figure} from '../../support/render.js'

const linksIn = (html) =>
  Array.from(html.matchAll(/<a rel="(\w+)" href="(.*?)">(.*?)</g), (match) => match.slice(1))

test('`--config` takes YAML and JSON, keeps formats as typed, and yields to flags', () => {
  const cwd = temporaryFolder({
    'a.yml':
      'doctype: article\ndoclang: de\nrequireCaption: true\nstart: {figures: 4}\nnumbering:\n  headings: 1.\nblocks:\n  solution: {}\n',
    'a.json': '{\n\t"doctype": "book",\n\t"topLevel": 2\n}',
    'empty.yml': '# Nothing yet\n'
  })
  const input = `## A\n\n${figure('B')}:::solution\nC\n:::`
  const {stdout, stderr} = run(['--config', 'a.yml'], {cwd, input})
  assert.is(stderr, '')
  assert.match(stdout, />1\.<.*Abbildung\u00a04.*Lösung/s)
  assert.match(run(['--config', 'a.yml', '--lang', 'it'], {cwd, input}).stdout, 'Figura\u00a04')
  assert.match(run(['--config', 'a.json'], {cwd, input}).stdout, 'Figure\u00a01.1')
  assert.is(run(['--config', 'empty.yml'], {cwd, input}).stdout, run([], {input}).stdout)
})

test('a wrong config is named, with what is wrong in it', () => {
  const cases = [
    ['doctyp: book', /In `c.yml`: .*did you mean `doctype`/],
    ['- a', /Expected options/],
    ['a: [', /In `c.yml`/],
    ['chapters: [a.md]', /put it under `book`/],
    ['book: true', /list of `chapters`/],
    ['book: {chapters: [{page: a.md, title: b}]}', /one of `page`, `title` and `part`/]
  ]
  for (const [text, message] of cases) {
    const {status, stderr} = run(['--config', 'c.yml'], {cwd: temporaryFolder({'c.yml': text})})
    assert.is(status, 2)
    assert.match(stderr, message)
  }
  assert.match(run(['--config', 'no.yml']).stderr, 'Cannot read `no.yml`')
})

test('`--check` writes nothing; only `--strict-all` fails on hints', () => {
  const cwd = temporaryFolder({
    'good.md': '# A {#a}',
    'uses.md': '# B\n\n:ref[a]',
    'hint.md': '# 2.1 Setup',
    'all.yml': 'strict: all'
  })
  const outcome = (...args) => {
    const {status, stdout} = run(args, {cwd})
    return [status, stdout !== '']
  }
  assert.equal(outcome('--check', 'good.md', 'uses.md', '--out-dir', 'out'), [0, false])
  assert.equal(outcome('--check', 'good.md', 'uses.md'), [0, false])
  assert.equal(outcome('--check', 'uses.md'), [1, false])
  assert.equal(outcome('--check', 'hint.md'), [0, false])
  assert.equal(outcome('--strict', 'hint.md'), [0, true])
  assert.equal(outcome('--strict-all', 'hint.md'), [1, false])
  assert.equal(outcome('--config', 'all.yml', 'hint.md'), [1, false])
  assert.match(run(['hint.md'], {cwd}).stderr, /1:1.*info.*typed-number/)
  assert.is(readdirSync(cwd).length, 4)
})

test('Pandoc’s syntax is read with `--pandoc`, and in `.qmd` and `.Rmd`', () => {
  const input = '![Bay](a.png){#fig-a}\n\n@fig-a'
  const cwd = temporaryFolder({'a.qmd': input, 'a.Rmd': input, 'a.md': input})
  for (const args of [['a.qmd'], ['a.Rmd'], ['a.md', '--pandoc']])
    assert.match(run(args, {cwd}).stdout, />Figure\u00a01<\/a>/)
  assert.match(run(['a.md'], {cwd}).stdout, '<p>@fig-a</p>')
})

test('`--preview` embeds the module', () => {
  const script = /<script type="module">.*showPopover/s
  assert.match(run(['--standalone', '--preview'], {input: 'a'}).stdout, script)
  assert.not.match(run(['--standalone'], {input: 'a'}).stdout, script)
})

const book = {
  'text/book.yml':
    'doctype: book\ndoclang: de\nbook:\n  root: src\n  chapters:\n    - part: Basics\n      pages:\n        - {page: heat/index.md, pages: [heat/*.md]}\n    - z.md\n  appendices: [units.md]\n',
  'text/src/heat/index.md': '# Heat',
  'text/src/heat/a flow.md': '---\ntitle: <Flow>\n---\n:ref[u]',
  'text/src/z.md': '# Last',
  'text/src/units.md': '# Units {#u}'
}

test('a config’s book gets its pages, links between them and an index', () => {
  const cwd = temporaryFolder(book)
  const args = ['--config', 'text/book.yml', '--standalone', '--out-dir', 'out']
  const {status, stderr} = run(args, {cwd})
  assert.equal([status, stderr], [0, ''])
  const flow = read(cwd, 'out/heat/a flow.html')
  assert.match(flow, />1.1<\/span> &#x3C;Flow><\/h1>.*href="..\/units.html#u"[^>]*>Anhang\u00a0A/s)
  assert.equal(linksIn(flow), [
    ['prev', 'index.html', 'Zurück: 1 Heat'],
    ['contents', '../index.html', 'Inhaltsverzeichnis'],
    ['next', '../z.html', 'Weiter: 2 Last']
  ])
  assert.equal(linksIn(read(cwd, 'out/heat/index.html'))[1], [
    'next',
    'a%20flow.html',
    'Weiter: 1.1 &#x3C;Flow>'
  ])
  assert.match(
    read(cwd, 'out/index.html'),
    /<h1>Inhaltsverzeichnis<\/h1>.*Teil\u00a0I.*href="heat\/a%20flow.html".*href="units.html#u"/s
  )

  const one = run([...args.slice(0, -1), 'one', 'text/src/heat/a flow.md'], {cwd})
  assert.equal([one.status, read(cwd, 'one/heat/a flow.html')], [0, flow])
  assert.not(existsSync(`${cwd}/one/z.html`))
  assert.match(run([...args.slice(0, 2), 'text/src/z.md'], {cwd}).stdout, 'data-number="2"')
})

test('an index of the book’s own, or a page that somebody else wrote, stays', () => {
  const cwd = temporaryFolder({'index.md': '# Mine', 'a.md': '# A', 'old/index.html': 'Theirs'})
  run(['--standalone', '--out-dir', 'out', 'index.md', 'a.md'], {cwd})
  assert.match(read(cwd, 'out/index.html'), 'Mine</h1>')
  assert.equal(linksIn(read(cwd, 'out/a.html')), [['prev', 'index.html', 'Previous: 1 Mine']])
  run(['--standalone', '--out-dir', 'old', 'a.md'], {cwd})
  assert.is(read(cwd, 'old/index.html'), 'Theirs')
})

test.run()
