import {existsSync, readdirSync, symlinkSync} from 'node:fs'
import path from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {read, run} from '../../support/command.js'
import {repository, temporaryFolder} from '../../support/folder.js'
import {figure, table} from '../../support/render.js'

test('a file or standard input becomes HTML, with GFM, math, front matter and raw HTML', () => {
  const input = `---\nlang: de\n---\n${table}\n$x$ <kbd>k</kbd>`
  const {stdout, stderr, status} = run(['a.md'], {cwd: temporaryFolder({'a.md': input})})
  assert.equal([status, stderr], [0, ''])
  assert.match(stdout, /Tabelle\u00a01.*class="katex".*<kbd>k/s)
  assert.is(run([], {input}).stdout, stdout)
})

test('`--standalone` has the language, direction, title and styles', () => {
  const {stdout} = run(['--standalone', '--lang', 'Hebrew'], {input: '# A </title>&lt;b'})
  assert.match(
    stdout,
    /^<!doctype html>\n<html lang="he" dir="rtl">.*<title>A &#x3C;b<\/title>.*\.numbering-label/s
  )
})

test('`--json`, `--doctype`, `--version`, `--help` and Quarkdown', () => {
  assert.equal(
    JSON.parse(run(['--json'], {input: '# A'}).stdout).map(({id, number}) => [id, number]),
    [['a', '1']]
  )
  assert.is(run(['--doctype', 'plain'], {input: '# A'}).stdout, '<h1>A</h1>\n')
  assert.is(run(['--version']).stdout.trim(), JSON.parse(read(repository, 'package.json')).version)
  assert.match(run(['--help']).stdout, /^Usage/)
  const input = '.numbering\n  - headings: A\n\n# T'
  assert.match(run(['a.qd'], {cwd: temporaryFolder({'a.qd': input})}).stdout, 'data-number="A"')
  assert.match(run(['--quarkdown'], {input}).stdout, 'data-number="A"')
})

test('warnings go to standard error, and `--strict` fails without writing', () => {
  const cwd = temporaryFolder({'a.md': '\n:ref[no] $\\oops$'})
  const lenient = run(['a.md'], {cwd})
  assert.is(lenient.status, 0)
  assert.match(lenient.stderr, /a\.md\n2:1-2:9 +warning .*unknown-reference.*\\oops/s)
  assert.is(run(['a.md', '--strict', '-o', 'a.html'], {cwd}).status, 1)
  assert.not(existsSync(path.join(cwd, 'a.html')))
})

test('exit 1 for a file that fails, and 2 for bad usage', () => {
  const cwd = temporaryFolder({'a.md': 'a', 'a.qd': 'a', 'folder/b.md': ''})
  const cases = [
    [['no.md'], 1, /`no.md`: no such file/],
    [['folder'], 1, /it is a folder/],
    [['a.md', '-o', 'folder'], 1, /Cannot write `folder`/],
    [['--standalon'], 2, /did you mean `--standalone`/],
    [['--lang'], 2, /--lang/],
    [['--lang', 'Elvish'], 2, /`Elvish` for `--lang`/],
    [['--doctype', 'novel'], 2, /`novel` for `--doctype`/],
    [['--preview'], 2, /needs `--standalone`/],
    [['--out-dir', 'o'], 2, /needs files, or a `book`/],
    [['a.md', 'a.qd'], 2, /need `--out-dir`/],
    [['a.md', 'a.qd', '--out-dir', 'o'], 2, /Both `a.md` and `a.qd`/]
  ]
  for (const [args, status, message] of cases) {
    const result = run(args, {cwd})
    assert.equal([result.status, result.stdout], [status, ''])
    assert.match(result.stderr, message)
  }
})

test('`-o` never overwrites its input, and leaves no other file', () => {
  const cwd = temporaryFolder({'a.md': 'Text', 'a.html': 'old'})
  symlinkSync('a.md', path.join(cwd, 'link.md'))
  for (const output of ['a.md', './link.md'])
    assert.is(run(['a.md', '-o', output], {cwd}).status, 2)
  assert.is(run(['a.md', '-o', 'a.html'], {cwd}).status, 0)
  assert.equal(
    [read(cwd, 'a.md'), read(cwd, 'a.html'), readdirSync(cwd)],
    ['Text', '<p>Text</p>\n', ['a.html', 'a.md', 'link.md']]
  )
})

test('files as people save them give the clean file’s result', () => {
  const clean = `---\nlang: fr\n---\n# Thé {#thé}\n\n${figure('Été', 'f')}${table}"Légende" {#t}\n\n:ref[thé,f,t]\n`
  const utf16 = (text) => Buffer.from(text, 'utf16le')
  const variants = [
    `\ufeff${clean}`,
    utf16(`\ufeff${clean}`),
    utf16(`\ufeff${clean}`).swap16(),
    utf16(clean),
    clean.replaceAll('\n', '\r\n'),
    clean.replaceAll(' {#', '\t{#'),
    clean.replaceAll(' {#', '\u00a0{#'),
    clean.replace('"Été"', '“Été”').replace('"Légende"', '« Légende »'),
    clean.replace('#thé', '#the\u0301')
  ]
  const want = run([], {input: clean}).stdout
  for (const input of variants) assert.is(run([], {input}).stdout, want)

  const legacy = run([], {input: Buffer.from(clean, 'latin1')})
  assert.is(legacy.status, 1)
  assert.match(legacy.stderr, /line 4 is not valid UTF-8.*Windows-1252/)
})

test('several files are a book, with links between its pages', () => {
  const out = temporaryFolder()
  const files = ['intro.md', 'guide/2-dough.md', 'guide/10-oven.md']
  const {status, stderr} = run(
    [...files, 'extra/*.md', '--standalone', '--out-dir', out, '--config', 'numbering.yml'],
    {
      cwd: `${repository}examples/book`
    }
  )
  assert.equal([status, stderr], [0, ''])
  assert.match(read(out, 'intro.html'), /href="guide\/2-dough.html#tbl:dough"[^>]*>Table\u00a02.1</)
  assert.match(read(out, 'guide/2-dough.html'), /href="10-oven.html#baking"[^>]*>Section\u00a03.1</)
  assert.match(
    read(out, 'guide/10-oven.html'),
    'data-number="3"><span class="numbering-number">3</span> The oven</h1>'
  )
  assert.match(read(out, 'guide/2-dough.html'), /solutions.html#ref-acton1857"[^>]*>2</)
  assert.match(read(out, 'extra/cups.html'), 'data-number="A.1"')
  assert.match(read(out, 'extra/solutions.html'), /Exercise\u00a02.1\(b\).*line\u00a03/)
})

test('nesting that the parser cannot hold gets a plain message', () => {
  const {stdout, stderr, status} = run([], {input: `${'*'.repeat(4000)}a${'*'.repeat(4000)}`})
  assert.equal([status, stdout], [1, ''])
  assert.match(stderr, 'nested too deep')
})

test.run()
