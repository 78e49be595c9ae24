import {selectAll} from 'hast-util-select'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {en, example, fence, figure, render, table} from '../support/render.js'

test('the markup', () => {
  assert.is(
    render(figure('Map'), en).html(),
    '<figure id="figure-1" data-kind="figures" data-number="1"><img src="a.png" alt="alt"><figcaption><span class="numbering-label">Figure\u00a01</span>: Map</figcaption></figure>'
  )
})

example(
  'which images are figures',
  '![a](a "T")\n\n![b][b]\n\n[![c](c "L")](u)\n\n![d](d "")\n\n![e](e){#e}\n\n![f][f]\n\n![g](g)\n\nx ![h](h "Tip")\n\n![i](i "1") ![j](j "2")\n\n[b]: b "R"\n[f]: f ""',
  {
    figcaption: ['1: T', '2: R', '3: L', '4', '5', '6'],
    'img[title] @title': ['Tip', '1', '2'],
    'p figure': []
  }
)

example(
  'with the format off, a caption stays and an empty one goes',
  `${figure('Kept')}${figure()}`,
  {figure: ['Kept', ''], figcaption: ['Kept'], '[id],[data-number]': []},
  {numbering: false}
)

example(
  'captions hold inline Markdown, with the page’s links, notes and references',
  `${figure('1. *a* `b` [c][u] ~~d~~ :ref[x][^n]', 'x')}[u]: /u\n\n[^n]: Note`,
  {
    figcaption: ['1: 1. a b c d 11'],
    'figcaption :is(em,code,del)': ['a', 'b', 'd'],
    'figcaption > a @href': ['/u', '#x']
  }
)

example(
  'escapes in a caption work once',
  String.raw`![](a "\*a\* \"b\" $\{\alpha\}$ &amp;lt;")${'\n\n'}![](a "$\\beta$")`,
  {figcaption: [String.raw`1: *a* "b" \{\alpha\} &lt;`, String.raw`2: \beta`]}
)

example(
  'HTML and JavaScript in a caption are text',
  figure('List<T> <img src=x onerror=y> {1 +}'),
  {figcaption: ['1: List<T> <img src=x onerror=y> {1 +}']}
)

test('a caption brings in no raw HTML, even where the pipeline allows it', () => {
  const source = `${figure('<u>x</u>')}${table}"<u>x</u>"\n\n${fence('js "<u>x</u>"')}:::figure[<u>x</u>]\ny\n:::`
  const {query} = render(source, {numbering: false}, {toHast: {allowDangerousHtml: true}})
  assert.equal(query('figcaption'), Array(4).fill('<u>x</u>'))
})

example(
  '`:::figure` wraps anything, and what is inside does not count',
  `:::figure[A *chart*]{#fig:My.x .wide}\n${table}\n${fence('js')}${table}"Inner"\n\n${figure('Tip')}:::\n\n${table}`,
  {
    figcaption: ['Inner', 'Figure 1: A chart', 'Table 1'],
    '.wide @id': ['fig:My.x'],
    'img @title': ['Tip']
  },
  {...en, numbering: {code: '1'}}
)

example(
  'subfigures',
  `# A\n\n:::figure[Pets]\n![](c "Cat")\n![](d "Dog") {#dog}\n\n![](e "")\n\nText\n:::\n\n${figure('Next')}:ref[dog]`,
  {
    '.numbering-subfigures figcaption': ['(a) Cat', '(b) Dog', '(c)'],
    'figure @dataNumber': ['1.1', '1.1a', '1.1b', '1.1c', '1.2'],
    a: ['Figure 1.1b'],
    'figure p': ['Text']
  },
  en
)

example(
  'the only image of a figure lends a title in curly quotes',
  ':::figure\n![](a.png “Map”) {#m}\n:::',
  {figcaption: ['1: Map'], 'figure @id': ['m'], 'img @title': [null]},
  {only: ['plain']}
)

example('a figure in a figure is a subfigure', '::::figure[All]\n:::figure[One]\nx\n:::\n::::', {
  figcaption: ['(a) One', '1: All']
})

example(
  'table captions',
  ['"a | b" {#x}', "'It’s'", '(c (d))', '{#y}', '\\{#z}', '{/* #w */}', '“curly”\u00a0{#v}', '""']
    .map((line) => `${table}${line}\n`)
    .join('\n'),
  {
    figcaption: ['1: a | b', '2: It’s', '3: c (d)', '4', '5', '6', '7: curly', '8'],
    td: Array(8).fill('1'),
    'figure @id': ['x', 'table-2', 'table-3', 'y', 'z', 'w', 'v', 'table-8']
  }
)

example(
  'what is no table caption',
  `${table}| "a" |\n\n"b"\n\nx | y\n--|--\n"c" | "d"\n\n${table}"e"\n| f |`,
  {figcaption: ['1', '2', '3'], td: ['1', '"a"', '"c"', '"d"', '1', '"e"', 'f'], p: ['"b"']}
)

example(
  'captioned tables in quotes and lists',
  `> | a |\n> | - |\n> "Q"\n\n- | a |\n  | - |\n  | 1 |\n  "L"`,
  {figcaption: ['1: Q', '2: L']}
)

test('code keeps its language and the rest of its meta', () => {
  const infos = [
    'py "A b" {#a} title="x  y" {1, 3}',
    '"No language"',
    '{#c}',
    'js title="t" "Late" {#d} /x/',
    String.raw`sh "Say \"hi\""`,
    'js “Curly”'
  ]
  const {tree, query} = render(infos.map((info) => fence(info)).join(''))
  assert.equal(query('figcaption'), ['A b', 'No language', 'Late', 'Say "hi"', 'Curly'])
  assert.equal(
    selectAll('code', tree).map(({properties, data}) => [properties.className?.[0], data?.meta]),
    [
      ['language-py', 'title="x  y" {1, 3}'],
      [undefined, undefined],
      [undefined, undefined],
      ['language-js', 'title="t" /x/'],
      ['language-sh', undefined],
      ['language-js', undefined]
    ]
  )
})

example(
  'a highlighter’s text markers are no captions',
  `${fence('js title="a" "marked"')}${fence("js 'marked'")}`,
  {figure: []}
)

example(
  'all code is numbered when `code` has a format',
  `${fence('js')}    indented`,
  {figcaption: ['Listing 1', 'Listing 2']},
  {...en, numbering: {code: '1'}, only: ['plain']}
)

example(
  'generated ids are unique',
  `# Figure 1 1\n\n${figure()}::restart[figures]\n\n${figure()}`,
  {'[id] @id': ['figure-1-1', 'figure-1-1-1', 'figure-1-1-2']}
)

example('prose may run on from a table’s caption', `${table}"Values of $|x|$" {#t}\nNext *line*.`, {
  figcaption: ['1: Values of |x|'],
  td: ['1'],
  p: ['Next line.']
})

example(
  'outer marks that are no pair make no caption',
  ['(a) or (b)', '"Yes" and "No"', '"Say "hi", now"', "'The dogs' bowls'"]
    .map((line) => `${table}${line}\n`)
    .join('\n'),
  {figcaption: ['1', '2', '3: Say "hi", now', "4: The dogs' bowls"]}
)

example(
  'a single image lends `:::figure` its title and id',
  `:::figure\n${figure('Inner', 'a')}:::\n\n:::figure[Outer]{#b}\n${figure('Tip', 'c')}:::\n\n:ref[a] :ref[c]`,
  {figcaption: ['1: Inner', '2: Outer'], 'a @href': ['#a', '#b']}
)

const tabs = (content) =>
  `:::figure\n\n<Tabs>\n<TabItem>\n\n${fence('r')}</TabItem>\n<TabItem>\n\n${content}\n\n</TabItem>\n</Tabs>\n\n:::\n\n`

example(
  'a figure of only code in tabs is a listing',
  tabs(fence('py')) + tabs('Words'),
  {'.numbering-label': ['Listing 1', 'Figure 1']},
  {doctype: 'article', only: ['mdx', 'late']}
)

example(
  'columns put a figure’s parts in one grid',
  `::::figure[All]{columns=2}\n![](a "A")\n![](b "B")\n\n:::figure[C]\nx\n:::\n\n![](d)\n\nWords\n::::\n
:::figure{columns=two}\nx\n:::`,
  {
    '.numbering-subfigures @style': ['--numbering-columns:2'],
    '.numbering-subfigures > *': ['(a) A', '(b) B', 'x(c) C', ''],
    'figure > .numbering-subfigures + p': ['Words'],
    hints: ['ignored-attribute']
  }
)

example(
  'titled image components are parts',
  ':::figure\n<Image src={a} title="*A*" id="a" />\n<img title="B" />\n\n![](c "C")\n\n<Chart title="D" />\n:::\n\n:ref[a]',
  {'.numbering-subfigures figcaption': ['(a) A', '(b) B', '(c) C'], '.numbering-ref': ['1a']},
  {only: ['mdx', 'late']}
)

test.run()
