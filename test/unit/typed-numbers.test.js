import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {renderAll} from '../support/adopt.js'
import {en, example, figure, pipelines, render} from '../support/render.js'

const article = {...en, doctype: 'article', topLevel: 1}
const replace = {...article, typedNumbers: 'replace'}

/** The second heading under the first: as typed, by default, and with `replace`. */
const titles = [
  ['1.2 Keys', 'Keys', 'Keys'],
  ['1.2. Keys', 'Keys', 'Keys'],
  ['2. Keys', 'Keys', 'Keys'],
  ['2) Keys', 'Keys', 'Keys'],
  ['(2) Keys', 'Keys', 'Keys'],
  ['二、钥匙', '钥匙', '钥匙'],
  ['**1.2** Keys', 'Keys', 'Keys'],
  ['1.2 `keys`', 'keys', 'keys'],
  ['Section 1.2: Keys', 'Keys', 'Keys'],
  ['3.1 Keys', '3.1 Keys', 'Keys'],
  ['1. Keys', '1. Keys', 'Keys'],
  ['2 Keys', '2 Keys', 'Keys'],
  ['IV. Keys', 'IV. Keys', 'Keys'],
  ...[
    '2024 in review',
    '3D',
    '10 tips',
    '404 Not Found',
    '7&nbsp;Wonders',
    'I.&nbsp;Newton',
    'E. coli',
    'Step 2: Keys',
    '2 + 2',
    '3.1.0'
  ].map((title) => [title, ...Array(2).fill(title.replace('&nbsp;', ' '))])
]

for (const [typed, kept, replaced] of titles) {
  test(`the heading ${typed}`, () => {
    const markdown = `# A\n\n## B\n\n## ${typed} {#k}\n\n:ref[k]{form=title}`
    for (const [options, words] of [
      [article, kept],
      [replace, replaced]
    ]) {
      const {query, targets, hints} = render(markdown, options)
      assert.equal(
        [query('#k'), query('p'), targets[2].title.replace(/\s/g, ' ')],
        [[`1.2 ${words}`], [words], words]
      )
      if (options === replace) assert.equal(hints, [])
    }
  })
}

example(
  'anchors keep the typed number, and contents do not',
  '---\ntypedNumbers: replace\n---\n\n::tableofcontents\n\n# 1. Sea\n\n# 5 Ice',
  {
    'h1[data-number]': ['1 Sea', '2 Ice'],
    'nav a': ['1 Sea', '2 Ice'],
    'nav a @href': ['#1-sea', '#5-ice']
  }
)

example(
  'a chapter in Chinese',
  '# 第一章 海\n\n# 第2章 冰\n\n# 第五章 山',
  {h1: ['第1章 海', '第2章 冰', '第3章 第五章 山']},
  {numbering: {headings: '第1章'}}
)

const captions = ['Figure 1: Bay', '**Fig. 2.** Hill', 'Figure 3', 'Figure 7: Ice', '2.5 mm screws']
  .map((caption) => figure(caption))
  .join('')
const shown = (ice) => [
  'Figure 1: Bay',
  'Figure 2: Hill',
  'Figure 3',
  ice,
  'Figure 5: 2.5 mm screws'
]
example('captions', captions, {figcaption: shown('Figure 4: Figure 7: Ice')}, article)
example('captions, replaced', captions, {figcaption: shown('Figure 4: Ice'), hints: []}, replace)

test('captions in HTML, JSX and components', () => {
  const html = (caption) =>
    `<figure>\n<img src="a.png" />\n<figcaption>${caption}</figcaption>\n</figure>`
  assert.match(
    render(html('Figure&nbsp;1: Bay &amp; <i>sea</i>'), article, {
      toHast: {allowDangerousHtml: true}
    }).tree.children[0].value,
    '</span>: Bay &amp; <i>sea</i></figcaption>'
  )
  const trees = []
  const setup = {...pipelines.mdx, after: [() => (tree) => void trees.push(JSON.stringify(tree))]}
  render(html('Figure 1: Bay'), article, setup)
  render('<Plot caption="Figure 1: Bay" />', {...article, components: {Plot: 'figures'}}, setup)
  for (const tree of trees)
    assert.equal([tree.includes('Bay"'), tree.includes('1: Bay')], [true, false])
})

test('the hint recommends the command for an outline, and the setting for steps', () => {
  const [outline, step] = render('# A\n\n## 1.1 B\n\n## 2. C').file.messages
  assert.match(render('# A\n\n## 1.0 First release').file.messages[0].reason, 'typedNumbers')
  assert.match(outline.reason, '--adopt')
  assert.match(step.reason, "typedNumbers: 'replace'")
})

test('a typed number among live ones gets the hint, and steps and sentences do not', () => {
  const lines = (...parts) =>
    render(['# Sea', figure('Bay'), ...parts].join('\n\n'), article).file.messages.map(
      ({reason}) => /`(.*?)` among/.exec(reason)?.[1]
    )
  assert.equal(lines('# 5 Ice {-}', '## 5.1 Floes', '## 1. Install {-}'), ['5', '5.1'])
  assert.equal(
    lines(
      '- Item\n\n  Figure 2 under the sea',
      '*Figure 3 Hill*',
      'Fig. 4: Ice.',
      '![](a.png)\n**Figure 5.** Land',
      '<center>Figure 6: Sky</center>',
      '![](a.png "Figure 7: Sun") {-}'
    ),
    ['Figure 2', 'Figure 3', 'Fig. 4', 'Figure 5', 'Figure 6', 'Figure 7:']
  )
  assert.equal(
    lines('Figure 3 shows it.', '*Table 1: None is live*', '> # 2.1 Quoted', '# 404 Lost {-}'),
    []
  )
})

test('a page of a book gets the hint for a number that is live only elsewhere', () => {
  const texts = {
    'a.md': `# Sea\n\n${figure('Bay')}`,
    'b.md': '## 1.2 Ice {-}\n\n*Figure 1.2: Hill*'
  }
  assert.equal(renderAll(texts, {doctype: 'book'})[1].hints, ['typed-number', 'typed-number'])
})

test('another value is refused', () => {
  assert.throws(() => render('', {typedNumbers: 'drop'}), /`keep` or `replace`/)
})

for (const [text, ...typed] of [
  ['See Figure 1 and Fig. 7.', 'Figure 1', 'Fig. 7'],
  ['Figure 1 shows it, as *section 1* says.', 'Figure 1', 'section 1'],
  ['## On Figure 1', 'Figure 1'],
  ['| Figure 1 |\n| - |', 'Figure 1'],
  ['See [Figure 1](#map) and ![Figure 2](b.png).', 'Figure 1', 'Figure 2'],
  ['<div>See Figure 1, not <code>Figure 2</code></div>', 'Figure 1'],
  ['See :ref[map], [:ref[map]](#map), Figure :ref[map]{form=number} and Table 1.'],
  ['See Figure 1 of Smith’s paper, [Figure 1](https://example.com/) and Section 1 (RFC 9110).'],
  ['- See section\n  1 of the [Rules][r].\n\n[r]: b.md'],
  ['See `Figure 1`, <kbd>Figure 1</kbd> and Example 1.'],
  ['*Figure 2: Typed*', 'Figure 2']
])
  test(`the hints at typed mentions in ${text}`, () => {
    const source = `# Sea\n\n![A](a.png "Map") {#map}\n\n${text}`
    const {messages} = render(source, article).file
    assert.equal(
      messages.map(({ruleId, fatal, reason}) => [ruleId, fatal, /`(.*?)`/.exec(reason)[1]]),
      typed.map((words) => ['typed-number', undefined, words])
    )
    for (const [at, {place}] of messages.entries())
      assert.match(source.slice(place.start.offset, place.end.offset), typed[at])
  })

test('a page that numbers nothing gets no hint at its mentions', () => {
  assert.equal(render('See Figure 1.', article).hints, [])
})

test.run()
