// What the command says about a faulty project: nothing is lost in silence, and nothing hangs.
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {run} from '../../support/command.js'
import {temporaryFolder} from '../../support/folder.js'

const check = (config, files) => run(['--check', '--config', config], {cwd: temporaryFolder(files)})

const levels = Array.from(
  {length: 10},
  (_, n) => `a${n + 1}: &a${n + 1} [${Array(9).fill(`*a${n}`)}]`
)
const aliases = `a0: &a0 x\n${levels.join('\n')}\n`
const latin1 = (text) => Buffer.from(text, 'latin1')

test('aliases that multiply get `limit` in a chapter, and the book is numbered', () => {
  const cwd = temporaryFolder({'a.md': `---\n${aliases}---\n# A {#a}`, 'b.md': ':ref[a]'})
  const {status, stderr} = run(['--check', 'a.md', 'b.md'], {cwd})
  assert.match(stderr, /front matter of `a.md`.* limit +remark-numbering/)
  assert.is(status, 0)
})

test('an error names the file that has the fault', () => {
  const quarto = 'book: {chapters: [{part: p.qmd}]}\nmetadata-files: [more/m.yml]'
  const cases = [
    ['c.yml', {'c.yml': `${aliases}book: {chapters: *a10}`}, /In `c.yml`: its aliases .* limit/],
    ['_quarto.yml', {'_quarto.yml': quarto, 'more/m.yml': aliases}, /In `more.m.yml`: .* limit/],
    ['_quarto.yml', {'_quarto.yml': quarto, 'p.qmd': latin1('# é')}, /In `p.qmd`: line 1/],
    ['_bookdown.yml', {'_bookdown.yml': '', 'index.Rmd': latin1('é')}, /In `index.Rmd`: line 1/],
    [
      'book.toml',
      {'book.toml': '', 'src/SUMMARY.md': latin1('\n[é](a.md)')},
      /In `src.SUMMARY.md`: line 2/
    ],
    [
      'book.toml',
      {'book.toml': '', 'src/SUMMARY.md': '>'.repeat(50_000)},
      /In `src.SUMMARY.md`: line 1 .* limit/
    ],
    [
      'c.yml',
      {'c.yml': 'book: {from: SUMMARY.md}', 'SUMMARY.md': '- a'},
      /In `SUMMARY.md`: Expected a link/
    ]
  ]
  for (const [config, files, expected] of cases) {
    const {status, stderr} = check(config, files)
    assert.match(stderr, new RegExp(`^remark-numbering: ${expected.source}`))
    assert.is(status, 2)
  }
})

test('an entry that gives no chapter, or has an unknown extension, gets a hint at its line', () => {
  const pages = {'a.md': '# A', 'b.txt': '# B', 'c.md': '# C'}
  const items = [
    'a.md',
    'b.txt',
    'c',
    '{page: c.md}',
    '{part: P, chapters: [{part: Q}]}',
    '"---"',
    '{text: "---"}',
    '{href: "https://example.com"}'
  ]
  const cases = [
    [
      '_quarto.yml',
      `book:\n  chapters:\n  - ${items.join('\n  - ')}`,
      [/4: .*`b.txt`/, /`c`/, /6: .*c.md/, /7: .*Q/]
    ],
    [
      '_bookdown.yml',
      'rmd_files: [a.md, b.txt, {x: c.md}]\nrmd_subdir: [more]',
      [/1: .*`b.txt`/, /1: .*c.md/, /2: .*`more`/]
    ],
    ['SUMMARY.md', '- [A](a.md)\n- [B](b.txt)\n- [D](d.md)', [/2: .*`b.txt`/, /3: .*`d.md`/]]
  ]
  for (const [config, text, expected] of cases) {
    const {status, stderr} = check(config, {...pages, [config]: text})
    const hints = stderr.split('\n').filter((line) => line.includes('unread-setting'))
    assert.is(hints.length, expected.length, stderr)
    for (const hint of expected) assert.match(hints.join('\n'), hint)
    assert.is(status, 0)
  }
})

test.run()
