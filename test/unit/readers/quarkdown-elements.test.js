// Quarkdown's other spellings of Markdown's elements.
import fc from 'fast-check'
import {select} from 'hast-util-select'
import remarkNumbering from 'remark-numbering'
import remarkQuarkdown from 'remark-numbering/quarkdown'
import remarkStringify from 'remark-stringify'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {check, soup} from '../../support/arbitraries.js'
import {
  createProcessor,
  expectAll,
  inspect,
  markdownParser,
  pipelines,
  render
} from '../../support/render.js'

const numbered = {doclang: 'en', numbering: {headings: '1', figures: '1', code: '1'}}
const writer = markdownParser().use(remarkNumbering).use(remarkQuarkdown).use(remarkStringify)

/** A test that also holds beside MDX, with CRLF, and once the document is written back. */
function reads(name, markdown, expected, options = numbered) {
  test(name, () => {
    const read = (source, others) => render(source, options, {...others, ...pipelines.quarkdown})
    expectAll(read(markdown), expected)
    expectAll(read(markdown, pipelines.mdx), expected, 'in MDX')
    expectAll(read(markdown.replaceAll('\n', '\r\n')), expected, 'with CRLF')
    expectAll(read(writer.stringify(writer.parse(markdown))), expected, 'written back')
  })
}

reads(
  'text straight under an unindented list of settings',
  '.numbering\n- headings: I\n- figures: a\nHello *there*.\n\n> .localization {x}\n> - en\n>   - a: b\n> -1 and .localize {x:a}\n\n# Bay\n\n- item\nlazy',
  {p: ['Hello there.', '-1 and b'], h1: ['I Bay'], li: ['item lazy']}
)

reads(
  'sized images',
  '!(50%)[a](a.png "Bay") {#bay}\n\n!(300x100)[*b*](b.png "Cove")\n\nA !(_*2.5cm)[c][c], [!(2in 30)[d](d.png)](u) and !(big)[e](e) !(5)[f\n\n[c]: c.png',
  {
    figcaption: ['Figure 1: Bay', 'Figure 2: Cove'],
    'img @alt': [...'abcd'],
    'img @width': [null, 300, null, null],
    'img @height': [null, 100, null, 30],
    'img @style': ['width:50%', null, 'height:2.5cm', 'width:2in'],
    p: ['A , and !(big)e !(5)[f']
  }
)

test('the body of `.code` is kept as typed', () => {
  const body = '# a*b*c {\n\n\n  - <x> .ref {y}\n```\n[z]: u\n\t$$'
  for (const indent of ['  ', '\t', '      ']) {
    for (const prefix of ['', '> ']) {
      const call = `.code {py}\n${body.replace(/^(?=.)/gm, indent)}\n\n- [z]`
      if (prefix && indent === '\t') continue
      const result = render(
        call.replace(/^/gm, prefix),
        {},
        {...pipelines.mdx, ...pipelines.quarkdown}
      )
      expectAll(result, {'code @className': [['language-py']], li: ['[z]']})
      assert.is(select('code', result.tree).children[0].value, `${body}\n`)
    }
  }
})

reads(
  'code and diagrams have their captions, ids and numbers',
  `.code lang:{py} \\\n      caption:{The "*sum*"} ref:{sum}\n    a\n.mermaid\n  plain\n\n.code\n  b\n\n.mermaid caption:{Flow} ref:{flow}\n  A --> B{C}\n\n.mermaid caption:{}\n  D\n\n.code code:{c} ref:{c}\n\n.ref {sum} .ref {flow} .ref {c}`,
  {
    figcaption: ['Listing 1: The "sum"', 'Listing 2', 'Figure 1: Flow', 'Figure 2', 'Listing 3'],
    '.language-mermaid': ['plain', 'A --> B{C}', 'D'],
    a: ['Listing 1', 'Figure 1', 'Listing 3']
  }
)

reads(
  'a fence’s caption in single quotes or parentheses',
  "~~~js 'It's \"so\"' {#a}\nx\n~~~\n\n~~~py (f(*x*))\nx\n~~~\n\n~~~ (No language)\nx\n~~~\n\n~~~js title='a'\nx\n~~~",
  {
    figcaption: ['Listing 1: It\'s "so"', 'Listing 2: f(x)', 'Listing 3: No language', 'Listing 4'],
    'code @className': [['language-js'], ['language-py'], null, ['language-js']],
    '#a code': ['x']
  }
)

reads(
  'math',
  '.math ref:{a}\n  a_1 *b* \\{\n\n.math {c^{2}} ref:{c}\n\n.math {d}\n\n.math {e} block:{no}\n\nSo .math {f_*} by .ref {c}: .math {g} ref:{g}',
  {
    '.math-display': ['a_1 *b* \\{', 'c^{2}', 'd', 'g'],
    '.math-inline': ['e', 'f_*'],
    '.numbering-number': ['(1)', '(2)', '(3)'],
    a: ['Equation (2)']
  }
)

reads(
  'headings',
  '.tableofcontents title:{}\n\n.heading {*One*} depth:{1} ref:{one}\n.heading {Free} depth:{1} numbered:{no}\n.heading {Hidden} depth:{1} indexed:{no}\n\n.heading depth:{1}\n  Body\n\n.heading {Sub} {2}\n\n.ref {one}',
  {
    h1: ['1 One', 'Free', '2 Hidden', '3 Body'],
    h2: ['Sub'],
    'nav a': ['1 One', 'Free', '3 Body', 'Sub'],
    'nav .numbering-title': [],
    'nav @ariaLabel': ['Table of Contents'],
    '.numbering-ref': ['Section 1']
  }
)

reads(
  'wrong and unused arguments are reported',
  '.heading {A} depth:{7} ref:{a b} numbered:{maybe} breakpage:{no}\n\n.code\n  .read {a.py}\n\n.csv {a.csv} caption:{B}',
  {
    h1: ['1 A'],
    code: ['.read {a.py}'],
    rules: ['unknown-function'],
    hints: ['ignored-attribute', ...Array(3).fill('invalid-setting'), 'unknown-function']
  }
)

test('styled text', () => {
  const source =
    'H{.text {2} script:{sub}}O .text {a *b* .text {c} size:{tiny}} weight:{bold} url:{u} .codespan {*d*}'
  assert.is(
    render(source, {}, pipelines.quarkdown).html(),
    '<p>H<sub>2</sub>O <strong><a href="u">a <em>b</em> <span style="font-size:50%">c</span></a></strong> <code>*d*</code></p>'
  )
})

const boxes =
  '> Note: *A*\n\n> Tip:\n> B\n\n> [!WARNING]\n>\n> C\n\n> Important: D\n\n> Notes: E\n\n.todo {F}\n\n.todo\n  G'
reads(
  'typed quotes and `.todo` are boxes',
  boxes,
  {
    '.numbering-title': ['Note', 'Tip', 'Warning', 'Important', 'To do', 'To do'],
    'aside > :last-child': [...'ABCDFG'],
    'aside @dataType': ['note', 'tip', 'warning', 'important', 'warning', 'warning'],
    blockquote: ['Notes: E']
  },
  {}
)
reads(
  'their titles are localized',
  boxes,
  {'.numbering-title': ['Hinweis', 'Tipp', 'Warnung', 'Wichtig', 'Offen', 'Offen']},
  {doclang: 'de', localization: {std: {de: {todo: 'Offen'}}}}
)

reads(
  'an inline footnote needs no space',
  'a[^:One] b[^n:Two: more] c[^n] d[^x:y] e[^:]\n\n[^x:y]: Three',
  {sup: ['1', '2', '2', '3', '2'], 'li p': ['One ↩', 'Two: more ↩ ↩2', 'Three ↩']}
)

reads(
  'an unknown call keeps its arguments',
  '.collapse {The *title* of .ref {a}} open:{yes}\n  Body\n\n# A {#a}',
  {p: ['.collapse {The title of Section 1} open:{yes}', 'Body'], rules: ['unknown-function']}
)

reads(
  'a page’s own function keeps its name, and the text after it',
  '.function {todo}\n  Later\n\n.function {text}\n  Own\n\n.todo\n\n.todo {a}\n\n.text {b} .code',
  {p: ['Later', 'Later {a}', 'Own {b} .code']}
)

test('fuzzing: no word of a caption, a content or a body is lost', () => {
  const processor = createProcessor({options: numbered, ...pipelines.quarkdown})
  const calls = ['.code', '.mermaid', '.math', '.todo', '.other']
  const tokens = [
    ...calls.map((name) => `\n${name}\n  WORD`),
    ...['.math', '.text', '.todo', '.heading', '.other'].map((name) => ` ${name} {WORD}`),
    '\n.code caption:{WORD}',
    '\n.other {WORD}\n  ',
    ' \\\n',
    '!(5)[WORD]',
    'x[^:WORD]',
    '\n> Note:'
  ]
  check(
    fc.property(soup(tokens, 12), (text) => {
      let count = 0
      const markdown = text.replaceAll('WORD', () => `w${++count}w`)
      const result = inspect(processor, markdown)
      const told = result.html() + result.file.messages.join()
      for (const word of markdown.match(/w\d+w/g) ?? []) assert.ok(told.includes(word), word)
    }),
    400
  )
})

test.run()
