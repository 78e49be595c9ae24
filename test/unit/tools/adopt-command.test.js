import {spawnSync} from 'node:child_process'
import {
  chmodSync,
  closeSync,
  lstatSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync
} from 'node:fs'
import path from 'node:path'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {browserBundle} from '../../support/bundle.js'
import {repository, temporaryFolder} from '../../support/folder.js'

function run(cwd, ...args) {
  const result = spawnSync(process.execPath, [`${repository}dist/bin.js`, ...args], {
    cwd,
    encoding: 'utf8'
  })
  assert.not.match(result.stderr, /^\s+at /m, 'no stack trace')
  return result
}

const read = (...parts) => readFileSync(path.join(...parts), 'utf8')
const typed = 'See Figure 1, not Figure 7.\n\n![A](a.png)\n\n*Figure 1: Map*\n'
const live = 'See :ref[fig-map], not Figure 7.\n\n![A](a.png "Map") {#fig-map}\n'

test('`--adopt` prints the settings and a diff that git applies, and changes nothing', () => {
  const cwd = temporaryFolder({'docs/a.md': typed})
  const {stdout, stderr, status} = run(cwd, '--adopt', 'docs/a.md')
  assert.is(status, 0)
  assert.match(stdout, /^# Settings.*figures: '1'\n--- a\/docs\/a\.md\n/s)
  assert.is(
    stderr,
    `${path.join('docs', 'a.md')}:1:19: left “Figure 7”: no target has the typed number 7\n` +
      '`--write` would convert 1 figure, 1 mention in 1 file; 1 left as typed.\n'
  )
  assert.is(read(cwd, 'docs/a.md'), typed)
  assert.is(spawnSync('git', ['apply'], {cwd, input: stdout}).status, 0)
  assert.is(read(cwd, 'docs/a.md'), live)
})

test('`--write` keeps a file’s mode and links, and a second run changes nothing', () => {
  const cwd = temporaryFolder({'a.md': typed})
  chmodSync(path.join(cwd, 'a.md'), 0o640)
  symlinkSync('a.md', path.join(cwd, 'link.md'))
  const {stdout, stderr} = run(cwd, '--adopt', '--write', 'link.md', 'a.md')
  assert.not.match(stdout, '@@')
  assert.match(stderr, 'Converted 1 figure, 1 mention in 1 file')
  assert.is(read(cwd, 'a.md'), live)
  assert.is(statSync(path.join(cwd, 'a.md')).mode & 0o777, 0o640)
  assert.ok(lstatSync(path.join(cwd, 'link.md')).isSymbolicLink())
  assert.equal(readdirSync(cwd), ['a.md', 'link.md'])

  const again = run(cwd, '--adopt', '--write', 'a.md')
  assert.equal([again.stdout, read(cwd, 'a.md')], ['', live])
  assert.match(again.stderr, 'Nothing to convert')
})

test('one file that cannot be read or parsed leaves all as they are', () => {
  const cwd = temporaryFolder({
    'a.md': typed,
    'old.md': Buffer.from('ok\nK\xfcste\n', 'latin1'),
    'bad.mdx': 'a\n\n<b =>\n'
  })
  for (const [name, reason] of [
    ['none.md', /`none.md`: no such file/],
    ['old.md', /`old.md`: line 2 is not valid UTF-8/],
    ['bad.mdx', /`bad.mdx`, line 3/]
  ]) {
    const {status, stderr, stdout} = run(cwd, '--adopt', '--write', 'a.md', name)
    assert.equal([status, stdout, read(cwd, 'a.md')], [1, '', typed])
    assert.match(stderr, reason)
  }
})

test('a read-only file or folder is refused before anything is written', () => {
  for (const [name, mode, reason] of [
    ['b/b.md', 0o444, 'it is read-only'],
    ['b', 0o555, 'its folder is read-only']
  ]) {
    const cwd = temporaryFolder({'a.md': typed, 'b/b.md': typed})
    chmodSync(path.join(cwd, name), mode)
    const {status, stderr} = run(cwd, '--adopt', '--write', 'a.md', 'b/b.md')
    chmodSync(path.join(cwd, name), 0o755)
    assert.equal([status, read(cwd, 'a.md'), readdirSync(cwd)], [1, typed, ['a.md', 'b']])
    assert.match(stderr, `${reason}. No file was changed.`)
  }
})

test('a failure while writing or renaming changes nothing', () => {
  for (const method of ['writeFileSync', 'renameSync']) {
    const failure = `import fs from 'node:fs'
      import {syncBuiltinESMExports} from 'node:module'
      const real = fs.${method}
      fs.${method} = (name, ...rest) => {
        if (/b\\.md\\.\\d+\\.tmp$/.test(name)) throw new Error('broken')
        return real(name, ...rest)
      }
      syncBuiltinESMExports()`
    const cwd = temporaryFolder({'a.md': typed, 'b.md': typed, 'fail.mjs': failure})
    const args = [
      '--import=./fail.mjs',
      `${repository}dist/bin.js`,
      '--adopt',
      '--write',
      'a.md',
      'b.md'
    ]
    const {status, stderr} = spawnSync(process.execPath, args, {cwd, encoding: 'utf8'})
    assert.equal([status, read(cwd, 'a.md'), read(cwd, 'b.md')], [1, typed, typed])
    assert.equal(readdirSync(cwd), ['a.md', 'b.md', 'fail.mjs'])
    assert.match(stderr, 'No file was changed')
  }
})

test('no file is changed if the settings cannot be printed', () => {
  const cwd = temporaryFolder({'a.md': typed, 'out.yaml': ''})
  const readOnly = openSync(path.join(cwd, 'out.yaml'), 'r')
  const args = [`${repository}dist/bin.js`, '--adopt', '--write', 'a.md']
  const {status, stderr} = spawnSync(process.execPath, args, {
    cwd,
    stdio: ['ignore', readOnly, 'pipe']
  })
  closeSync(readOnly)
  assert.equal([status, read(cwd, 'a.md')], [1, typed])
  assert.match(String(stderr), /Cannot print the settings.*No file was changed/)
})

test('a number in a category’s label is listed', () => {
  const cwd = temporaryFolder({'a/b/c.md': typed, 'a/_category_.json': '{"label": "2. Sea"}'})
  assert.match(run(cwd, '--adopt', 'a/b/c.md').stderr, '_category_.json:1:12: left “2.”')
})

test('the settings of a book with a file for each section work as a config', () => {
  const cwd = temporaryFolder({'a.md': '# 1 Sea\n', 'b.md': '# 1.1 Tides\n\n## 1.1.1 Neap\n'})
  writeFileSync(path.join(cwd, 'book.yaml'), run(cwd, '--adopt', '--write', 'a.md', 'b.md').stdout)
  assert.is(run(cwd, '--config', 'book.yaml', '--strict-all', '--out-dir', 'out').status, 0)
  assert.match(read(cwd, 'out/b.html'), 'data-number="1.1.1"')
})

test('bad usage', () => {
  const cwd = temporaryFolder({'a.md': typed, 'a.txt': typed})
  for (const [args, reason] of [
    [['--adopt'], 'needs files'],
    [['--write', 'a.md'], '`--write` needs `--adopt`'],
    [['--adopt', '--json', 'a.md'], 'does not take `--json`'],
    [['--adopt', 'a.txt'], 'not `a.txt`'],
    [['--adopt', '--lang', 'no such', 'a.md'], '`--lang`']
  ]) {
    const {status, stderr} = run(cwd, ...args)
    assert.is(status, 2, stderr)
    assert.match(stderr, reason)
  }
})

test('none of it is in the preset’s bundle', () => {
  const sentence = 'no target has the typed number'
  const built = readdirSync(`${repository}dist`).filter((name) => name.endsWith('.js'))
  assert.ok(built.some((name) => read(repository, 'dist', name).includes(sentence)))
  assert.not(browserBundle(['remark-numbering']).includes(sentence))
})

test.run()
