import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createProcessor, example, fence, figure, render, table} from '../support/render.js'

const everything = `# A\n\n${figure()}${table}\n$x$ {#_}\n\n${fence('')}1. b[^: c]\n`
const kinds = (options, prefix = '') =>
  render(prefix + everything, options).query('[data-number] @dataKind')

test('the document types', () => {
  assert.equal(kinds(), ['headings', 'figures', 'tables', 'equations', 'footnotes'])
  assert.equal(kinds({doctype: 'plain'}), ['equations', 'footnotes'])
  assert.equal(kinds({doctype: 'slides'}), ['footnotes'])
  assert.equal(kinds({}, '::doctype[ Docs ]\n\n'), ['footnotes'])
})

test('merging, and the ways to turn keys off', () => {
  assert.equal(kinds({doctype: 'docs', numbering: {code: 1}}), ['code', 'footnotes'])
  assert.equal(kinds({numbering: {merge: false, lists: '1'}}), ['lists'])
  assert.equal(kinds({numbering: {headings: 'NONE', figures: false, tables: null}}), [
    'equations',
    'footnotes'
  ])
  assert.equal(kinds({}, '---\nnumbering:\n  headings:\n  figures: false\n  tables: ~\n---\n'), [
    'equations',
    'footnotes'
  ])
  assert.equal(kinds({}, '::numbering{merge=No tables=1}\n\n'), ['tables'])
  assert.equal(kinds({numbering: false}), [])
  assert.equal(kinds({}, '---\nnumbering: false\n---\n'), [])
  assert.equal(kinds({}, '::nonumbering\n::numbering{code=1}\n\n'), ['code'])
  assert.equal(kinds({numbering: false}, '---\nnumbering: true\n---\n'), kinds())
})

example(
  'later wins, and a directive holds wherever it stands',
  `---\nnumbering: {figures: A, tables: A}\n---\n# A\n\n${figure()}${table}\n> ::numbering{tables=i}\n\n::numbering{tables=I}\n\n::doctype[plain]`,
  {h1: ['a A'], figcaption: ['A', 'I']},
  {numbering: {headings: 'a', figures: 'a', tables: 'a'}}
)

example(
  'a list of formats is read as typed',
  ':::numbering\n- headings: *1*:a\n- figures: "1 "\n:::\n\n# A\n## B',
  {'h2 @dataNumber': ['*1*:a'], ul: []}
)

example('YAML keeps `1.` as typed', '---\nnumbering:\n  headings: 1.\n---\n# A', {h1: ['1. A']})

test('front matter from the hosts', () => {
  const matter = {numbering: {headings: 1.1}, lang: 'it'}
  for (const data of [{matter}, {frontMatter: matter}, {astro: {frontmatter: matter}}]) {
    assert.equal(
      render({value: '# A\n## B\n### C', data}).targets.map(({label}) => label),
      ['Sezione\u00a01', 'Sezione\u00a01.1', null]
    )
  }
})

example(
  'a site’s own front matter is left alone',
  '---\nstart: 2026-05-01\nsymbols: [AAPL]\nbroken: [\n---\n# A',
  {h1: ['1 A']}
)

test('caption positions', () => {
  const firsts = (options, prefix = '') =>
    render(`${prefix}${figure()}${table}\n${fence('js "c"')}`, options).tree.children.flatMap(
      (node) => node.children?.[0].tagName ?? []
    )
  assert.equal(firsts(), ['img', 'table', 'pre'])
  assert.equal(firsts({captionPosition: 'top'}), ['figcaption', 'figcaption', 'figcaption'])
  assert.equal(firsts({captionPosition: {default: 'top', code: 'bottom'}}), [
    'figcaption',
    'figcaption',
    'pre'
  ])
  assert.equal(firsts({}, '::captionposition[bottom]{tables=TOP}\n\n'), [
    'img',
    'figcaption',
    'pre'
  ])
})

example(
  'requireCaption',
  `${table}\n${table}"c"\n\n${table}{#t}\n\n${fence('js')}${fence('js {#_}')}`,
  {figcaption: ['1: c', '2', 'a']},
  {requireCaption: true, numbering: {code: 'a'}}
)

example(
  'start sets a counter’s first value once',
  `# A\n## B\n\n${figure()}# C\n\n${figure()}`,
  {'h1,h2': ['3 A', '3.1 B', '4 C'], figcaption: ['3.5', '4.1']},
  {start: {headings: 3, figures: 5}}
)

example(
  '`__proto__` and `constructor` are ordinary keys and ids',
  '::numbering{__proto__=A constructor=i}\n\n:::numbered[__proto__]{#constructor}\n:number\n:::\n\n:::numbered[constructor]{#__proto__}\n:number :ref[__proto__] :ref[constructor] :ref[toString]\n:::',
  {p: ['A', 'i i A [???]'], rules: ['unknown-reference']}
)

example(
  '`__proto__` in front matter',
  '---\nnumbering:\n  __proto__: A\n---\n:::numbered[__proto__]\n:number\n:::',
  {p: ['A']}
)

test('a wrong option throws at set-up, with its name, its value and what is allowed', () => {
  const cases = [
    [
      {doctype: 'novel'},
      /`novel` for `doctype`, expected `article`, `book`, `paged`, `plain`, `slides` or `docs`/
    ],
    [{lang: 'en'}, /did you mean `doclang`/],
    [{docLang: 'en'}, /option `docLang`.*did you mean `doclang`/],
    [{doclang: 'Italain'}, /`Italain` for `doclang`.*did you mean `Italian`/],
    [{numbering: '1.1'}, /`1.1` for `numbering`, expected `false` or an object/],
    [
      {numbering: {headings: '--'}},
      /`--` for `numbering.headings`, expected a format with a counter/
    ],
    [{numbering: {headings: []}}, /`\[\]` for `numbering.headings`/],
    [{captionPosition: {table: 'top'}}, /key `table`.*did you mean `tables`/],
    [{captionPosition: 'left'}, /`left` for `captionPosition`, expected `top` or `bottom`/],
    [{topLevel: 7}, /`7` for `topLevel`, expected a whole number from 1 to 6, or `auto`/],
    [{start: {figures: -1}}, /`-1` for `start.figures`/],
    [{symbols: {ab: 'thai'}}, /`ab` for `symbols`/],
    [{symbols: {α: 'lower-grek'}}, /did you mean `lower-greek`/],
    [{symbols: {α: []}}, /`\[\]` for `symbols.α`/],
    [{localization: {lib: {en: 'x'}}}, /`x` for `localization.lib.en`/],
    [{localization: {std: {en: {'figure/label': 'Fig'}}}}, /a template with `{number}`/],
    [{blocks: {claim: 'Claim'}}, /`Claim` for `blocks.claim`/],
    [{blocks: {figure: {}}}, /`figure` for `blocks`/],
    [{alerts: 'yes'}, /`yes` for `alerts`/],
    [{requireCaption: 2}, /`2` for `requireCaption`/],
    [{strict: 1}, /`1` for `strict`/]
  ]
  for (const [options, message] of cases)
    assert.throws(() => createProcessor({options}).freeze(), message)
})

test.run()
