// A book as one page.
import {select, selectAll} from 'hast-util-select'
import {toString as toText} from 'hast-util-to-string'
import rehypeRaw from 'rehype-raw'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {read, run} from '../../support/command.js'
import {temporaryFolder} from '../../support/folder.js'

function convert(files, args) {
  const cwd = temporaryFolder(files)
  const {status, stderr} = run([...args, '-o', 'out/book.html'], {cwd})
  assert.equal([status, stderr], [0, ''])
  const html = read(cwd, 'out/book.html')
  const value = /<main>.*<\/main>/s.exec(html)[0]
  const tree = unified()
    .use(rehypeRaw)
    .runSync({type: 'root', children: [{type: 'raw', value}]})
  const all = (selector) => selectAll(selector, tree)
  const ids = all('[id]').map(({properties}) => properties.id)
  assert.equal(ids, [...new Set(ids)], 'ids are unique')
  const targetOf = ({properties}) => all('[id]')[ids.indexOf(decodeURI(properties.href.slice(1)))]
  for (const link of all('a[href^="#"]')) assert.ok(targetOf(link), link.properties.href)
  const texts = (nodes) => nodes.map((node) => toText(node).replace(/\s+/g, ' ').trim())
  return {html, all, targetOf, texts}
}

const chapter = (name) =>
  `# ${name}\n\n## Résumé\n\n[own](#résumé)[^n] <a id="raw"></a>[raw](#raw)\n\n![](a.png "${name}") {#fig-${name}}\n\n[^n]: Note of ${name}`

test('several files become one page, on which each link leads where it did', () => {
  const {html, all, targetOf, texts} = convert(
    {
      'a.md': `${chapter('A')}\n\n[page](sub/b.md) [there](sub/b.md#résumé) :ref[fig-B]`,
      'sub/b.md': `${chapter('B')}\n\n<img src="c.png"> [away](https://example.org/a.html)`
    },
    ['a.md', 'sub/b.md']
  )
  assert.equal(texts(all('nav a')), ['1 A', '1.1 Résumé', '2 B', '2.1 Résumé'])
  assert.equal(texts(all('nav a').map(targetOf)), texts(all('nav a')))
  const targets = (words) =>
    all('p > a')
      .filter((link) => toText(link) === words)
      .map(targetOf)
  assert.equal(texts([...targets('own'), ...targets('there')]), [
    '1.1 Résumé',
    '2.1 Résumé',
    '2.1 Résumé'
  ])
  assert.is(new Set(targets('raw')).size, 2)
  assert.is(targets('page')[0], all('.numbering-chapter')[1])
  assert.equal(texts(all('.numbering-chapter > .footnotes li')), ['Note of A ↩', 'Note of B ↩'])
  assert.equal(texts(all('sup a').map(targetOf)), ['Note of A ↩', 'Note of B ↩'])
  assert.equal(
    all('img').map(({properties}) => properties.src),
    ['../a.png', '../sub/a.png', '../sub/c.png']
  )
  assert.match(html, 'href="https://example.org/a.html"')
  assert.match(html, 'target-counter(attr(href), page)')
})

test('every address still leads to its file, whatever attribute holds it', () => {
  const cases = [
    ['![](a&amp;b.png?x=1&y=2)', 'src="../sub/a%26b.png?x=1&#x26;y=2"'],
    ['<img alt="a > b" SRC=a&#38;b.png?x=1&amp;y=2>', 'src="../sub/a%26b.png?x=1&amp;y=2"'],
    [
      '<img srcset="a,1.png, b.png 2x,c.png 3x">',
      '"../sub/a%2C1.png, ../sub/b.png 2x,../sub/c.png 3x"'
    ],
    ["<video poster=' p.png '></video>", 'poster="../sub/p.png"'],
    ['<object data="o.svg"></object>', 'data="../sub/o.svg"'],
    ['<svg><use xlink:href="u.svg#i"/></svg>', '<use xlink:href="../sub/u.svg#i" />'],
    [
      '<q cite="dir/" style="background: url(s.png)">q</q>',
      'cite="../sub/dir/" style="background: url(&quot;../sub/s.png&quot;)"'
    ],
    [
      "<style>@import 'i.css'; p {background: url('data:,a')}</style>",
      `"../sub/i.css"; p {background: url('data:,a')}`
    ],
    ['<img data-src="lazy.png" data-name="word">', 'data-src="../sub/lazy.png" data-name="word"'],
    ['<a href="../a.md#same">a</a>', '<a href="#same">'],
    [
      '<label for=same>b</label><input id=same>',
      '<label for="same-2">b</label><input id="same-2">'
    ],
    ['<!-- <img src="c.png"> -->', '<!-- <img src="c.png"> -->'],
    [`<script>'<img src="c.png">'</script>`, `'<img src="c.png">'`]
  ]
  const page = cases.map(([typed]) => typed).join('\n\n')
  const files = {'a.md': '# A {#same}', 'sub/b.md': `# B\n\n${page}`, 'sub/lazy.png': ''}
  const {html} = convert(files, ['a.md', 'sub/b.md'])
  for (const [typed, written] of cases) assert.ok(html.includes(written), typed)
})

test('a config’s parts and groups get headings, and pages under others deeper ones', () => {
  const {all, targetOf, texts} = convert(
    {
      'c.yml': `doctype: book
book:
  chapters:
    - {part: Sea, pages: [{page: a.md, pages: [b.md]}, {title: Group, pages: [c.md]}]}
    - {part: Land, page: p.md, pages: [d.md]}`,
      'a.md': '# A',
      'b.md': '# B\n\n## Sub',
      'c.md': '# C',
      'p.md': '# Land\n\nText',
      'd.md': '---\ntitle: D\n---\n\nText'
    },
    ['--config', 'c.yml']
  )
  const headings = all('section:not(.numbering-book-contents) > :is(h1, h2, h3)')
  const names = [
    'Part I: Sea',
    '1 A',
    '1.1 B',
    '1.1.1 Sub',
    '2 Group',
    '2.1 C',
    'Part II: Land',
    '3 D'
  ]
  assert.equal(texts(headings), names)
  assert.is(headings.map(({tagName}) => tagName[1]).join(''), '11231211')
  const reached = all('nav a')
    .map(targetOf)
    .map((node) => select('h1, h2, h3', node))
  assert.equal(texts(reached), names)
})

test('a book that lists its own contents gets no second list', () => {
  const files = {'a.md': '# A\n\n::tableofcontents{scope=book}', 'b.md': '# B'}
  assert.is(convert(files, ['*.md']).all('nav').length, 1)
})

test('a book has what print needs: a title page, front pages, running heads and notes at their calls', () => {
  const {html, all, targetOf, texts} = convert(
    {
      'c.yml':
        'doctype: book\ntitle: <T>\nauthor: [A, B]\ndate: 2026\ncss: s/a.css\nbook: {chapters: [p.md, a.md]}',
      's/a.css': 'p {background: url(b.png)} /* </style> */',
      'b.css': 'p {color: red}',
      'p.md': '# Preface {#p -}',
      'a.md':
        '# A {#a}\n\nx[^1][^1] :ref[p,a,e]{form=page}\n\n[^1]: One[^2]\n\n    > ![](e.png "E") {#e}\n\n[^2]: Two'
    },
    ['--config', 'c.yml', '--css', 'b.css']
  )
  assert.match(html, '<title>&#x3C;T></title>')
  assert.match(
    html,
    '</style>\n<style>p {background: url("../s/b.png")} /* \\3c /style> */</style>\n<style>p {color: red}</style>'
  )
  assert.equal(texts(all('.numbering-title-page > *')), ['<T>', 'A', 'B', '2026'])
  const heads = (selector) =>
    all(`${selector} > *[data-running-head]`).map(({properties}) => properties.dataRunningHead)
  assert.equal(
    [heads('.numbering-front'), heads('.numbering-first-chapter')],
    [['Table of Contents', 'Preface'], ['1 A']]
  )
  assert.equal(texts(all('p > .numbering-footnote')), ['1 One2 Figure 1.1: E', '2 Two'])
  const references = all('a[data-page-before]:not(.numbering-on-screen)')
  assert.equal(texts(references), ['Preface', 'Chapter 1', 'Figure 1.1'])
  assert.equal(
    references.map(({properties}) => 'dataToFront' in properties),
    [true, false, false]
  )
  assert.is(targetOf(references[2]), all('.numbering-footnote [data-tag=figure]')[0])
})

test('`\\qedhere` moves the end mark into the formula', () => {
  const {all, texts} = convert(
    {'a.md': ':::proof\n$$\nx \\qedhere\n$$\n:::', 'b.md': ':::proof\n$y$\n:::'},
    ['--doctype', 'book', '*.md']
  )
  assert.equal(texts(all('annotation')), ['x \\tag*{$\\blacksquare$}', 'y'])
  assert.is(all('.numbering-qed').length, 1)
})

test.run()
