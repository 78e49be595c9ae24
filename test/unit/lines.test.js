import rehypeExpressiveCode from 'rehype-expressive-code'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {createBook} from '../support/book.js'
import {createProcessor, example, expectAll, fence, render} from '../support/render.js'

const article = {doctype: 'article', blocks: {algorithm: {}}}
const refs = '.numbering-ref'
const sum = fence('py "Sum" {#sum lines}', 'a\nb  # {#b}\nc # {#c}\nd # {#d}\ne\nf # {#f}')
const metaOf = (info) => {
  let found
  const see = () => (tree) => {
    found = JSON.stringify(tree).match(/"lang":"(.*?)","meta":(null|".*?[^\\]")/)
  }
  render(fence(info), article, {after: [see]})
  return `${found[1]} ${JSON.parse(found[2])}`
}

test('the markup', () => {
  assert.is(
    render(fence('js lines', 'a\nb // {#b}')).html(),
    '<div class="numbering-lines" style="counter-reset:numbering-line 0;--numbering-digits:1"><span class="numbering-anchor" data-line="2" id="b" data-kind="lineNumbers" data-number="2"></span><pre><code class="language-js" data-numbering-lines="1\n2">a\nb\n</code></pre></div>'
  )
})

example(
  'references to lines',
  `${sum}${fence('sh {lines #two}', 'x # {#x}')}${fence('{lines}', 'y # {#y}')}
- :ref[b]
- :ref[d,b,c,f]
- :ref[c]{form=full}
- :ref[b,c,d]{form=full}
- :ref[b,x]
- lines :ref[b] and :ref[c]
- Listing :ref[b]
- :ref[y]{form=full}`,
  {
    li: [
      'Line 2',
      'Lines 2–4 and 6',
      'Listing 1, line 3',
      'Listing 1, lines 2–4',
      'Listing 1, line 2 and Listing 2, line 1',
      'lines 2 and 3',
      'Listing 1, line 2',
      'Line 1'
    ],
    code: ['a b c d e f', 'x', 'y'],
    hints: []
  },
  article
)

example(
  'each kind of comment names a line, if it is the last and holds only an id',
  `${fence(
    'text lines',
    [
      'a;// {#a}',
      'b -- {#b}',
      'c % {#c}',
      'd /* {#d} */',
      'e <!-- {#e} --> ',
      'f {/* {#f} */}',
      'g # why # {#g}',
      'i-- {#no}',
      'x # {#no} why',
      '"# {#no}"'
    ].join('\n')
  )}:ref[a,b,c,d,e,f,g]`,
  {code: ['a; b c d e f g # why i-- {#no} x # {#no} why "# {#no}"'], p: ['Lines 1–7']},
  article
)

test('a fence without the word is as typed', () => {
  for (const info of ['py "Two lines" {#a}', 'py title="a lines b"', 'py lines=1-3', 'lines'])
    expectAll(render(fence(info, 'x # {#x}'), article), {code: ['x # {#x}']}, info)
})

test('the highlighter gets its switch, and the rest of the line', () => {
  assert.is(metaOf('js "A" {#a lines} {2}'), 'js {2} showLineNumbers lineNumbers')
  assert.is(metaOf('{lines}'), 'text showLineNumbers lineNumbers')
  assert.is(
    metaOf('js lines showLineNumbers=7'),
    'js showLineNumbers=7 lineNumbers=7 startLineNumber=7'
  )
})

example(
  'lines count from the highlighter’s start, and from the first that has text',
  `${fence('js lines startLineNumber=9', '\na\n\nb // {#b}\n// {#c}')}:ref[b] :ref[c]`,
  {[refs]: ['Line 11', 'Line 11'], 'code @dataNumberingLines': ['9\n10\n11']},
  article
)

test('a comment that a highlighter takes out gets a hint above a named line', async () => {
  const hintsOf = (code) => render(fence('js lines', code)).hints
  assert.equal(hintsOf('// highlight-next-line\na // {#a}'), ['near-miss'])
  assert.equal(hintsOf('a // {#a}\n// highlight-next-line\nb'), [])
  assert.equal(hintsOf('// src/a.js\na // {#a}'), [])

  const file = new VFile(fence('js lines', '// src/a.js\na // {#a}'))
  const html = String(await createProcessor({rehype: [rehypeExpressiveCode]}).process(file))
  assert.match(file.messages[0].reason, 'src/a.js')
  assert.match(html, /id="a".*data-code="a"/s)
})

example(
  'the lines of an algorithm run on through its lists',
  `:::algorithm{lines}\n\n1. $a$ {#a}\n2. while\n   - b {#b}\n     1. c {#c}\n\nThen\n\n- d {#d}\n\n:::\n
:::algorithm{lines}\n\n1. e {#e}\n\n:::\n\n1. f\n\n:ref[b,c,d]; :ref[e]{form=full}`,
  {
    '.numbering-line-list > li @dataNumber': ['1', '2', '3', '4', '5', '1'],
    'ol + p': ['Then', 'Lines 3–5; Algorithm 2, line 1'],
    hints: []
  },
  article
)

test('a line is named in its language, and from another page', () => {
  const files = {'a.md': `# A\n\n${sum}`, 'b.md': '# B\n\n:ref[c]{form=full}'}
  for (const [doclang, text] of Object.entries({
    de: 'Listing 1.1, Zeile 3',
    ja: 'リスト1.1の3行目',
    hu: '1.1. kódrészlet, 3. sor'
  })) {
    const {page} = createBook(files, {}, {options: {doctype: 'book', doclang}})
    expectAll(page('b.md'), {[refs]: [text], [`${refs} @href`]: ['a.md#c']})
  }
})

test.run()
