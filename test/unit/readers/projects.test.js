// Projects of other tools. The expected numbers are those that Quarto 1.9, bookdown and mdBook print.
import {symlinkSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {readBook} from 'remark-numbering/book'
import remarkPandoc from 'remark-numbering/pandoc'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {read, run} from '../../support/command.js'
import {temporaryFolder} from '../../support/folder.js'
import {createProject, figure, labelsOf, numbers, quarto} from '../../support/project.js'
import {expectAll} from '../../support/render.js'

const headings = 'h1, h2, h3, h4, h5'

test('in a Quarto book each file is one chapter, whatever headings it has', () => {
  const {page} = createProject({
    '_quarto.yml': quarto(
      'index.qmd, a.qmd, {part: p.qmd, chapters: [b.qmd, u.qmd]}, "---", {href: c.qmd, text: C}',
      '  appendices: [x.qmd, y.qmd, z.qmd]'
    ),
    'index.qmd': `# Welcome {.unnumbered}\n\n## Sub${figure('i')}@fig-b @sec-z`,
    'a.qmd': `# A\n\n### Skipped\n\n## One\n\n### Two\n\n#### Three\n\n# Second${figure('a')}`,
    'p.qmd': `# Part\n\n## Sub${figure('p')}`,
    'b.qmd': `---\ntitle: B\n---\n\n## One${figure('b')}`,
    'u.qmd': `# U {-}${figure('u')}`,
    'c.qmd': '## C\n\n## One',
    'x.qmd': `# X${figure('x')}`,
    'y.qmd': '# Y {.unnumbered}',
    'z.qmd': '# Z\n\n## One {#sec-z}'
  })
  expectAll(page('index.qmd'), {[numbers]: ['1'], '.numbering-ref': ['Figure 2.1', 'Section B.1']})
  expectAll(page('a.qmd'), {
    [numbers]: ['1', '1.0.1', '1.1', '1.1.1', '1.1.1.1', '2', '2.1'],
    hints: ['second-chapter']
  })
  const others = {p: ['1'], b: ['2.1', '2.1'], u: ['1'], c: ['3', '3.1'], x: ['A', 'A.1'], y: []}
  for (const [name, expected] of Object.entries(others))
    expectAll(page(`${name}.qmd`), {[numbers]: expected, hints: []}, name)
})

test('Quarto’s settings are read from the top, from `format: html` and from other files', () => {
  const files = {
    '_quarto.yml': `lang: de\nnumber-depth: 1\nmetadata-files: [m.yml]\nprofile: {default: web}
crossref: {fig-title: Tafel, fig-prefix: Taf., title-delim: " —"}
format: {pdf: {number-depth: 5}, html: {number-depth: 2, crossref: {fig-labels: alpha a}}}`,
    'm.yml': quarto('a.qmd'),
    '_quarto-web.yml': quarto('b.qmd'),
    'a.qmd': '# A',
    'b.qmd': `# B\n\n::: {.content-hidden when-profile=web}\n## No\n:::\n\n## C {#sec-c}\n\n### D${figure('a')}@fig-a @sec-c`
  }
  expectAll(createProject(files).page('b.qmd'), {
    [headings]: ['2 B', '2.1 C', 'D'],
    figcaption: ['Tafel 2.a — C'],
    '.numbering-ref': ['Taf. 2.a', 'Abschnitt 2.1'],
    hints: []
  })
  const options = {numbering: {headings: 'I.1.1'}}
  expectAll(createProject(files, '_quarto.yml', {options}).page('b.qmd'), {h3: ['II.1.1 D']})
  const off = {
    '_quarto.yml': quarto('a.qmd, b.qmd', 'number-sections: false'),
    'a.qmd': '# A',
    'b.qmd': `# B${figure('a')}`
  }
  expectAll(createProject(off).page('b.qmd'), {[numbers]: ['2.1']})
})

test('what Quarto does not count takes no number, and gets a hint if it looks as if it should', () => {
  const {page} = createProject({
    '_quarto.yml': quarto('a.qmd'),
    'a.qmd': String.raw`# A

text
## Not a heading

<center>
## 1. Typed
![C](a.png){#fig-a}
</center>

![](a.png "Title")

![C](a.png){#fig-b}
text

![C](a b.png){#fig-c}

::: {.example}
x
:::

::: {#exm-a}
x
:::

So \begin{align} a \label{eq-a} \end{align} and

$$
b
$$ $$
c
$$ {#eq-c}`
  })
  expectAll(page('a.qmd'), {
    h2: ['Not a heading', '1.1 1. Typed'],
    '[data-number] @id': ['a', '1-typed', 'fig-a', 'fig-c', 'exm-a', 'eq-c'],
    [numbers]: ['1', '1.1', '1.1', '1.2', '1.1', '(1.1)'],
    hints: ['near-miss', 'typed-number', 'near-miss', 'near-miss']
  })
})

test('a key that would change numbers gets one hint, and a broken project is named', () => {
  const files = {'a.qmd': '---\ntitle: "*A*"\n---', 'b.qmd': '# B'}
  const cwd = temporaryFolder({...files, '_quarto.yml': quarto('a.qmd, b.qmd', 'number-offset: 2')})
  const {status, stderr} = run(['--config', '_quarto.yml', '--out-dir', 'o', '--strict'], {cwd})
  assert.is(status, 0)
  assert.is(stderr.match(/In `_quarto.yml`, line 3: Unexpected `number-offset`/g).length, 1)
  assert.match(
    read(cwd, 'o/a.html'),
    /^<h1 [^>]*data-number="1"><span[^>]*>1<\/span> <em>A<\/em><\/h1>/
  )

  const faults = {
    [quarto('no.qmd')]: /In `.*_quarto.yml`: Cannot find the chapter `no.qmd`/,
    [quarto('a.ipynb')]: /notebook/,
    'website: {}': /Expected a book/,
    'book: [': /In `.*_quarto.yml`: unexpected end/
  }
  for (const [text, message] of Object.entries(faults))
    assert.throws(
      () => readBook({from: `${temporaryFolder({'_quarto.yml': text})}/_quarto.yml`}),
      message
    )
  assert.throws(() => readBook({from: 'a.yml'}), /one of the names _quarto.yml/)
  assert.throws(() => readBook({from: 'book.toml', chapters: ['a.md']}), /`chapters` beside `from`/)
})

test('bookdown’s files are joined, in its order', () => {
  const files = {
    'index.Rmd': '---\ntitle: Book\n---\n\nHello',
    '01-a.Rmd': '# A\n\nSo\n\\[\na\n=\nb\n\\]\n\n\\(x\\) and \\[y (\\#eq:y)\\]',
    '02-b.Rmd': '## More\n\n# B\n\n```{r p, fig.cap="C"}\nplot(1)\n```',
    '_draft.Rmd': '# Draft',
    'sub/c.Rmd': '# C'
  }
  const order = (config) => {
    const from = `${temporaryFolder({...files, '_bookdown.yml': config})}/_bookdown.yml`
    return labelsOf(readBook({from}, {remarkPlugins: [remarkPandoc]}))
  }
  assert.equal(order(''), ['- Book', '1 A', '2 B'])
  assert.equal(order('rmd_subdir: true'), ['- Book', '1 A', '2 B', '3 C'])
  assert.equal(order('rmd_files: {html: [sub/c.Rmd, index.Rmd], latex: []}'), ['- Book', '1 C'])

  const config = {'_bookdown.yml': 'language: {label: {fig: "FIG. "}}'}
  const {page} = createProject({...files, ...config}, '_bookdown.yml', {
    reader: {backslashMath: true}
  })
  expectAll(page('01-a.Rmd'), {'.math-inline': ['x'], [numbers]: ['1', '(1.1)']})
  expectAll(page('02-b.Rmd'), {[headings]: ['1.1 More', '2 B'], figcaption: ['FIG. 2.1: C']})
})

test('in mdBook each entry has one number, and a draft takes one', () => {
  const files = {
    'book.toml': '[book]\nsrc = "text"',
    'text/SUMMARY.md': `<!-- c -->\n# Summary\n\n[Pre](pre.md)\n\n- [A](./a.md)\n  - [Draft]()\n    - [B](b%20c.md)\n  - [C](c.md)\n\n# Part\n\n- [Gone](no.md)\n\n---\n\n- [D](d.md)\n\n[End](end.md)`,
    'text/pre.md': '# Pre\n\n## Sub',
    'text/a.md': '## A\n\n# Late\n\n## Sub\n\n![](a.png "Title")\n\n$a and b$',
    'text/b c.md': '# B\n\n# Again',
    'text/c.md': 'No heading',
    'text/d.md': '# D\n\n{{#include a.rs}}',
    'text/end.md': '# End'
  }
  const cwd = temporaryFolder(files)
  for (const from of ['book.toml', 'text/SUMMARY.md'])
    assert.equal(labelsOf(readBook({from, root: cwd})), [
      ...['- Pre', '1 A', '1.1 Draft', '1.1.1 B', '1.2 C'],
      ...['- Part', '2 Gone', '3 D', '- End']
    ])
  const {stderr} = run(['--config', 'book.toml', '--out-dir', 'o'], {cwd})
  assert.match(stderr, /line 13: Cannot find `no.md`, which is counted as a draft/)
  assert.match(stderr, /3:1.*helper of mdBook, such as `{{#include}}`/)
  assert.equal(read(cwd, 'o/a.html').match(/data-number="[^"]*"|\$a and b\$/g), [
    'data-number="1"',
    '$a and b$'
  ])
  assert.match(read(cwd, 'o/c.html'), /^<h1.*1\.2<\/span> C<\/h1>/)
})

// As in mdBook 0.5.2.
test('mdBook’s links by reference are read, and a `README.md` is its folder’s index', () => {
  const cwd = temporaryFolder({
    'book.toml': '',
    'src/SUMMARY.md':
      '[r]: a.md\n\n# Summary\n\n[Intro](README.md)\n\n- [A][r]\n- [G]\n\n[g]: g/README.md',
    'src/README.md': '# Intro\n\n[a](g/index.md#g) [b](g/README.md)',
    'src/a.md': '# A',
    'src/g/README.md': '# G'
  })
  assert.is(run(['--config', 'book.toml', '--out-dir', 'o', '--standalone'], {cwd}).stderr, '')
  assert.match(
    read(cwd, 'o/index.html'),
    '<a href="g/index.html#g">a</a> <a href="g/index.html">b</a>'
  )
  assert.match(read(cwd, 'o/g/index.html'), 'data-number="2"')
  assert.is(read(cwd, 'o/g/README.html'), read(cwd, 'o/g/index.html'))
  run(['--config', 'book.toml', '-o', 'all.html'], {cwd})
  assert.match(read(cwd, 'all.html'), /<a href="#g">a<\/a> <a href="#page-\d">b<\/a>/)
})

test('with MathJax, mdBook’s math is in its own delimiters or two dollars', () => {
  const cwd = temporaryFolder({
    'book.toml': '[output.html]\nmathjax-support = true',
    'src/SUMMARY.md': '- [A](a.md)',
    'src/a.md':
      '# A\n\n$HOME and $PATH, \\\\( a \\\\) `\\\\( no \\\\)`\n\n\\\\[ b \\\\]\n\n$$\nc\n$$'
  })
  const {stdout} = run(['--config', 'book.toml', 'src/a.md'], {cwd})
  assert.match(stdout, '<p>$HOME and $PATH, <')
  assert.equal(stdout.match(/(?<=x-tex">)[^<]*/g), ['a', 'b', 'c'])
  assert.is(stdout.match(/katex-display/g).length, 2)
})

test('the page of a part shows its label', () => {
  const cwd = temporaryFolder({
    'c.yml':
      'doclang: en\nbook: {chapters: [{part: One, page: p.md, pages: [a.md]}, {part: Two, page: q.md, pages: [b.md]}]}',
    'p.md': '# Own',
    'q.md': 'Text',
    'a.md': '# A',
    'b.md': '# B'
  })
  for (const more of [[], ['--standalone']]) {
    run(['--config', 'c.yml', '--out-dir', 'o', ...more], {cwd})
    const titles = ['p', 'q'].map((name) =>
      read(cwd, `o/${name}.html`).match(/(?<=<h1[^>]*>).*(?=<\/h1>)/g)
    )
    assert.equal(titles, [['Part\u00a0I: Own'], ['Part\u00a0II: Two']])
  }
  assert.match(read(cwd, 'o/a.html'), 'Next: Part\u00a0II: Two')
})

test('an included file counts in place, shares its page’s labels, and is named in messages', () => {
  const {folder, page} = createProject({
    '_quarto.yml': quarto('text/a.qmd, b.qmd', '  title: "*Tides*"'),
    '_variables.yml': 'site: {url: /sea}',
    'text/a.qmd':
      '# A\n\n::: {.callout-note}\n{{< include ../_one.qmd >}}\n:::\n\n## Last\n\n[link][u] {{< meta book.title >}}\n\n```\n{{< include /_code.txt >}}\n```\n\n[^n]: Note',
    '_one.qmd': `---\ntitle: x\n---\n\nText[^n]\n\n## One\n\n{{< include _two.qmd >}}\n\n[u]: {{< var site.url >}}`,
    'text/_two.qmd': `${figure('two')}@fig-no`,
    '_code.txt': '# code',
    'b.qmd': '# B\n\n@fig-two'
  })
  const first = page('text/a.qmd')
  expectAll(first, {
    '[data-kind=headings]': ['1 A', '1.1 One', '1.2 Last'],
    'p > a:not([class]) @href': ['/sea'],
    'p:has(> [href="/sea"])': ['link *Tides*'],
    pre: ['# code'],
    '.footnotes li': ['Note ↩'],
    rules: ['unknown-reference']
  })
  const [{file, line}] = first.file.messages
  assert.equal([path.resolve(file), line], [path.join(folder, 'text/_two.qmd'), 5])

  expectAll(page('b.qmd'), {'.numbering-ref': ['Figure 1.1']})
  writeFileSync(path.join(folder, 'text/_two.qmd'), figure('new') + figure('two'))
  expectAll(page('b.qmd'), {'.numbering-ref': ['Figure 1.2']})
})

test('a file outside the root, a circle, and a file that doubles are refused, and the page goes on', () => {
  const include = (name) => `{{< include ${name} >}}\n\n`
  const doubling = Array.from({length: 40}, (_, at) => [
    `book/_${at}.qmd`,
    `word\n\n${include(`_${at + 1}.qmd`).repeat(2)}`
  ])
  const refused = [
    '../secret.qmd',
    '_link.qmd',
    '_up/secret.qmd',
    '_no.qmd',
    'a.qmd',
    '_circle.qmd',
    '.',
    '_0.qmd',
    '_wide.qmd'
  ]
  const {folder, page} = createProject(
    {
      'secret.qmd': 'SECRET',
      'book/_quarto.yml': quarto('a.qmd'),
      'book/a.qmd': `# A\n\n${refused.map(include).join('')}${include('_last.qmd')}`,
      'book/_circle.qmd': include('_circle.qmd'),
      'book/_wide.qmd': include('_long.qmd').repeat(30),
      'book/_long.qmd': 'word '.repeat(20_000),
      'book/_last.qmd': '## Last',
      ...Object.fromEntries(doubling)
    },
    'book/_quarto.yml'
  )
  symlinkSync(path.join(folder, 'secret.qmd'), path.join(folder, 'book/_link.qmd'))
  symlinkSync(folder, path.join(folder, 'book/_up'))
  const result = page('book/a.qmd')
  expectAll(result, {
    h2: ['1.1 Last'],
    rules: [...Array(7).fill('unreadable-include'), 'limit', 'limit'],
    hints: []
  })
  assert.not.match(result.html(), /SECRET|word/)
})

test('the command lets a single file include from its own folder', () => {
  const cwd = temporaryFolder({
    'secret.qmd': 'SECRET',
    'a/a.qmd': '{{< include _b.qmd >}}\n\n{{< include ../secret.qmd >}}',
    'a/_b.qmd': '## B\n\n@fig-no'
  })
  const {stdout, stderr} = run(['a/a.qmd'], {cwd})
  assert.match(stdout, '1</span> B')
  assert.not.match(stdout, 'SECRET')
  assert.match(stderr, /a\/_b.qmd.*\n.*3:1.*fig-no/)
  assert.match(stderr, 'outside the book’s root')
})

test.run()
