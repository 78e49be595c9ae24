// What the command does to text: globs, front matter, punctuation and macros.
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {read, run} from '../../support/command.js'
import {temporaryFolder} from '../../support/folder.js'

const formulasIn = (html) =>
  Array.from(html.matchAll(/<semantics>(.*?)<annotation/gs), ([, math]) =>
    math.replace(/<[^>]*>/g, '')
  )

test('it expands globs itself, in natural order, unless a file has that name', () => {
  const cwd = temporaryFolder({'a/10.md': '# Ten', 'a/2.md': '# Two', '[x].md': '# X'})
  assert.is(run(['a/*.md', '[x].md', '--out-dir', 'o'], {cwd}).stderr, '')
  const numbers = ['a/2', 'a/10', '[x]'].map(
    (name) => /data-number="(\d)/.exec(read(cwd, `o/${name}.html`))[1]
  )
  assert.equal(numbers, ['1', '2', '3'])
  assert.is(run([`${cwd}/a/*.md`, '--check']).status, 0)
  const {status, stderr} = run(['b/*.md', '--check'], {cwd})
  assert.equal([status, stderr], [1, 'remark-numbering: No file matches `b/*.md`\n'])
})

test('a site’s `:::note` gets one hint, whose advice makes a box', () => {
  const input = '# A\n\n:::note\nOne.\n:::\n\n:::note\nTwo.\n:::'
  const {status, stderr} = run(['--strict'], {input})
  const [advice, ...more] = stderr.match(/:::box[^`]*/g)
  assert.equal([status, more], [0, []])
  const mended = run(['--lang', 'en'], {input: input.replaceAll(':::note', advice)})
  assert.match(mended.stdout, /<aside.*Note.*One\./s)
  assert.is(mended.stderr, '')
})

test('`+++` front matter is read, and not shown', () => {
  const {stdout} = run([], {input: '+++\ndoctype = "plain"\n+++\n\n# A'})
  assert.is(stdout, '<h1>A</h1>\n')
})

test('with the Pandoc reader, dashes and quotes are set as Pandoc does', () => {
  const set = {
    'a--b a---b ...': 'a–b a—b …',
    '"a \'b\'" it\'s \'90s 5" ("c")': '“a ‘b’” it’s ’90s 5” (“c”)',
    '"*a*" "`b`" `c`\'s': '“<em>a</em>” “<code>b</code>” <code>c</code>’s',
    '`--a "b"` <kbd>--c</kbd> --': '<code>--a "b"</code> <kbd>--c</kbd> –',
    '\\-\\-a \\"b\\"': '--a "b"',
    '<http://a--b.org>': '<a href="http://a--b.org">http://a--b.org</a>'
  }
  const input = Object.keys(set).join('\n\n')
  const expected = Object.values(set).map((html) => `<p>${html}</p>\n`)
  assert.is(run(['--pandoc'], {input}).stdout, expected.join(''))
  assert.is(run([], {input: 'a--b'}).stdout, '<p>a--b</p>\n')
})

test('macros come from the config, the front matter and earlier formulas', () => {
  const cwd = temporaryFolder({
    'c.yml': "macros: {c: C, '\\twice': '#1#1'}",
    'a.qmd': String.raw`---
macros: {c: F}
---
\newcommand{\raw}{W}

$\c\twice{x}\raw$ $\newcommand{\R}{R}\newcommand\opt[2][d]{#1#2}\DeclareMathOperator{\tr}{tr}$`,
    'b.qmd': String.raw`$\c\R\opt{a}\opt[b]{c}$ $\tr$ $\renewcommand{\R}{S}\R$`
  })
  assert.is(run(['--config', 'c.yml', 'a.qmd', 'b.qmd', '--out-dir', 'o'], {cwd}).stderr, '')
  assert.equal(formulasIn(read(cwd, 'o/a.html')), ['', 'FxxW', ''])
  assert.equal(formulasIn(read(cwd, 'o/b.html')), ['CRdabc', 'tr\u2061', 'S'])
  const wrong = run(['--config', 'c.yml'], {cwd: temporaryFolder({'c.yml': 'macros: [a]'})})
  assert.match(wrong.stderr, 'Expected `macros` to have TeX by name')
})

test('one cause gives one message for the whole book', () => {
  const page = (name) => `# A\n\n\\${name}{a} $\\no$ $\\no$`
  const cwd = temporaryFolder({'a.qmd': page('textbf'), 'b.qmd': page('emph')})
  const {stderr} = run(['a.qmd', 'b.qmd', '--out-dir', 'o'], {cwd})
  assert.match(stderr, /raw LaTeX, such as `\\textbf`.*and 1 more/)
  assert.match(stderr, /\\no; define it in `macros` \(and 3 more/)
  assert.not.match(stderr, 'b.qmd')
})

test('the macros of a page’s front matter go with its titles', () => {
  const cwd = temporaryFolder({
    'a.md': '# A\n\n::tableofcontents{scope=book}',
    'b.md': "---\nmacros: {twice: '#1#1'}\n---\n\n# On $\\twice x$"
  })
  assert.is(run(['a.md', 'b.md', '--out-dir', 'out'], {cwd}).stderr, '')
  assert.equal(formulasIn(read(cwd, 'out/a.html')), ['xx'])
})

test('a named line of code has the id, so a link leads to that line', () => {
  const {stdout} = run([], {input: '```js lines\na\nb // {#b}\n```'})
  assert.match(
    stdout,
    /<span class="line">a<\/span>\n<span class="line"[^>]* id="b"[^>]*>b<\/span>/
  )
  assert.not.match(stdout, 'numbering-anchor')
})

test.run()
