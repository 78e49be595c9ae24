import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {adoptAll, renderAll} from '../../support/adopt.js'
import {adopts, blocks, figure, image, live, stays} from '../../support/adopt-cases.js'
import {table} from '../../support/render.js'

const see = ({texts, options}, query = 'h1, h2, h3, figcaption') =>
  renderAll(texts, options).flatMap((page) => page.query(query))

/** Adopts each subset of the files first, and then all. */
function inAnyOrder(name, typed, lang) {
  test(`in any order: ${name}`, () => {
    const whole = adoptAll(typed, lang)
    const files = Object.entries(typed)
    assert.equal(whole.left, [])
    for (let set = 1; set < 2 ** files.length - 1; set++) {
      const some = Object.fromEntries(files.filter((_file, index) => set & (1 << index)))
      const second = adoptAll({...typed, ...adoptAll(some, lang).texts}, lang)
      const options = {...whole.options, ...second.options}
      options.numbering = {...whole.options.numbering, ...options.numbering}
      assert.equal(see({...second, options}), see(whole), Object.keys(some).join())
      assert.equal(second.left, [], Object.keys(some).join())
    }
  })
}

inAnyOrder('chapters', {
  'a.md': blocks('# 1 Sea', '## 1.1 Tides', '### Note'),
  'b.md': blocks('# 2 Ice', '## 2.1 Floes', '### 2.1.1 Thin'),
  'c.md': blocks('# 3 Land', '## 3.1 Hills')
})
inAnyOrder('a preface and an appendix', {
  'a.md': blocks('# Preface', '![B](b.png "A tooltip")'),
  'b.md': blocks('# Chapter 1: Sea', figure('1.1')),
  'c.md': blocks('# Chapter 2: Ice', figure('2.1', 'Floe')),
  'd.md': blocks('# Appendix A: Data', '## A.1 Winds')
})
inAnyOrder('figures in an appendix', {
  'a.md': blocks('# 1 Sea', figure('1.1')),
  'b.md': blocks('# 2 Ice', figure('2.1', 'Floe')),
  'c.md': blocks('# A Units', figure('A.1', 'Knot'), '## A.1 Speed')
})
inAnyOrder(
  'an appendix after Chinese chapters',
  {'a.md': blocks('# 第一章 海', '## 1.1 潮'), 'b.md': blocks('# 附录A：风', '## A.1 东')},
  'zh'
)
inAnyOrder('untyped chapters', {
  'a.md': blocks('# Sea', figure('1-1')),
  'b.md': blocks('# Interlude', figure('2-1', 'Bay')),
  'c.md': blocks('# Ice', figure('3-1', 'Floe'))
})

inAnyOrder('titles that start like numbers', {
  'a.md': blocks('# 1 Roots', '## 1.1 B language', '## 1.2 C language', '## 1.3 7 Wonders'),
  'b.md': blocks('# 2 Ice', '## 2.1 Floes')
})

test('a live title with an id of its own may start like a number', () => {
  const first = adoptAll({'a.md': blocks('# 1 Sea', '## 1.1 7 Wonders {#w}', '## 1.2 Tides')})
  const second = adoptAll({...first.texts, 'b.md': blocks('# 2 Ice')})
  assert.equal(see(second), ['1 Sea', '1.1 7 Wonders', '1.2 Tides', '2 Ice'])
})

adopts(
  'a mention in a list of changes stays',
  blocks('# 1 Sea', '# 2 Revisions', 'Cut Section 1.'),
  {
    left: [/earlier edition/]
  }
)

const fileEach = {
  'sea/readme.md': blocks('# 1 Sea'),
  'sea/tides.md': blocks('# 1.1 Tides', '## 1.1.1 Neap', figure('1-1')),
  'sea/waves.md': blocks('# 1.2 Waves', figure('1-2', 'Surf')),
  'ice/floes.md': blocks('# 2.1 Floes', '## 2.1.1 Thin')
}
inAnyOrder('a file for each section', fileEach)
adopts('a file for each section makes one book', fileEach, {
  shows: {'h1, h2': ['1 Sea', '1.1 Tides', '1.1.1 Neap', '1.2 Waves', '2.1 Floes', '2.1.1 Thin']},
  settings: {
    book: {
      chapters: [
        {page: 'sea/readme.md', pages: ['sea/tides.md', 'sea/waves.md']},
        {title: 'ice', pages: ['ice/floes.md']}
      ]
    }
  }
})

adopts(
  'a section’s file may have no title, or no number',
  {
    'a.md': blocks('# 1 Sea'),
    'b.md': blocks('## 1.1 Tides'),
    'c.md': blocks('# 1.2 Waves'),
    'd.md': blocks('# Notes'),
    'e.md': blocks('# 1.3 Salt')
  },
  {shows: {'h1, h2': ['1 Sea', '1.1 Tides', '1.2 Waves', 'Notes', '1.3 Salt']}}
)
adopts('a plain caption in lower case', blocks(image, 'Figure 1 map'), {
  becomes: blocks(live('map'))
})

adopts(
  'headings with ids of their own are live if the typed ones count on from them',
  {'a.md': blocks('# Sea {#sea}'), 'b.md': blocks('# 2 Ice', 'See Chapter 1.')},
  {becomes: {'a.md': blocks('# Sea {#sea}'), 'b.md': blocks('# Ice {#2-ice}', 'See :ref[sea].')}}
)

test('it says so where it cannot tell whether headings are live', () => {
  const {notes} = adoptAll({'a.md': '# 1 Sea', 'b.md': '# 2 Ice', 'c.md': '# End {#end}'})
  assert.match(notes.join(), /^c\.md: its headings get `\{-\}`/)
})

adopts(
  'a number that was left in a book is not taken by a second run',
  {'a.md': blocks('# Sea', figure('1-1')), 'b.md': blocks(figure('2-1', 'Hill'))},
  {shows: {figcaption: ['Figure 1-1: Map']}, left: [/counting gives 1-2/]}
)

test('a number that was left is listed again, and converted once it is corrected', () => {
  const first = adoptAll({
    'a.md': blocks('## 1 A', '## 2 B', '## 3 C', '## 5 Ice', 'See Section 2.')
  })
  assert.match(first.texts['a.md'], '## 5 Ice {-}')
  assert.match(adoptAll(first.texts).left.join(), /^5: already wrong.* 4$/)
  const second = adoptAll({'a.md': first.texts['a.md'].replace('## 5', '## 4')})
  assert.match(second.texts['a.md'], '## Ice {#4-ice}\n')
  assert.equal(see(second), ['1 A', '2 B', '3 C', '4 Ice'])
})

for (const [name, last] of [
  ['under an image with a tooltip', (label) => blocks('![B](b.png "Tip")', `*${label}: Hill*`)],
  ['in an image’s title', (label) => `![B](b.png "${label}: Hill")`],
  [
    'in HTML',
    (label) => `<figure><img src="b.png"><figcaption>${label}: Hill</figcaption></figure>`
  ]
])
  test(`a caption that is left ${name} gives no number, until it is corrected`, () => {
    const first = adoptAll({'a.md': blocks(figure(1), last('Figure 3'))})
    assert.equal(see(first, '.numbering-label'), ['Figure 1'])
    assert.equal(adoptAll(first.texts).left, first.left)
    const second = adoptAll({'a.md': first.texts['a.md'].replace('Figure 3', 'Figure 2')})
    assert.equal(see(second), ['Figure 1: Map', 'Figure 2: Hill'])
  })

adopts(
  'a table’s own caption without a number gets none',
  blocks('<table><caption>Plain</caption></table>', table, 'Table 1: Loads'),
  {shows: {'.numbering-label': ['Table 1']}}
)

for (const typed of [
  '[Source: Section 1.1, NIST SP 800-89]',
  'Section 1.1, NIST SP 800-89',
  'Section 1.1 (RFC 9110)',
  '"Widget Protocol," Section 1.1',
  '*Widgets*, Section 1.1',
  'See Guidelines for Widget Makers, Section 1.1'
])
  adopts(`${typed} stays`, blocks('# 1 Sea', '## 1.1 Tides', typed), {left: [/another work/]})
for (const typed of [
  'However, Section 1.1 (Tides) says',
  'Section 1.1, “Tides”',
  'See [1.1](#11-tides)'
])
  adopts(`${typed} is ours`, blocks('# 1 Sea', '## 1.1 Tides', typed), {})

stays('releases', blocks('## 1.0 First release', '## 1.1 Second'), [/no outline/, /no outline/])
stays('a changelog', blocks('# Changelog', '## 2.1 Fast', '## 2.2 Small'), [
  /no outline/,
  /no outline/
])
stays('upgrades', blocks('## 2.1 to 2.2', '## 2.2 to 2.3'), [])
stays('codes', blocks('## 401 Unauthorized', '## 402 Payment'), [/no outline/, /no outline/])

for (const [lang, headings] of [
  ['zh', ['# 第一章 海', '## 1.1 潮', '# 第二章 冰']],
  ['ja', ['# 第1章 海', '## 1.1 潮', '# 第2章 氷']],
  ['zh', ['## 一、海', '## 二、冰']],
  ['en', ['# 第十一章 海', '# 第十二章 冰']]
])
  adopts(`${headings[0]} in ${lang}`, blocks(...headings), {
    lang,
    shows: {'h1, h2': headings.map((line) => line.replace(/^#+ /, ''))}
  })
adopts(
  'an appendix after Chinese chapters',
  blocks('# 第 1 章 海', '## 1.1 潮', '# 附录A：风', '## A.1 东'),
  {
    lang: 'zh',
    shows: {'h1, h2': ['第 1 章 海', '1.1 潮', '附录A：风', 'A.1 东']}
  }
)
adopts('`Table:` captions had no numbers', blocks('# 1 Sea', '# 2 Ice', 'Table: Loads', table), {
  shows: {'.numbering-label': []}
})
adopts('a mention with a Chinese numeral', blocks('# 第一章 海', '见第二章。', '# 第二章 冰'), {
  lang: 'zh',
  shows: {a: ['第二章']}
})

const titled = (title, ...rest) => blocks(`---\n${title}\n---`, ...rest)
adopts(
  'numbers in front matter are listed, and place their pages',
  {
    'a.md': titled('title: Preface', '## Thanks'),
    'b.md': titled('title: 1. Sea\nsidebar_label: "1 Sea"', '## 1.1 Tides'),
    'c.md': titled('title: 1.2 Waves', '## 1.2.1 Surf')
  },
  {
    shows: {h2: ['Thanks', '1.1 Tides', '1.2.1 Surf']},
    left: [/^1\.: the site draws/, /^1: the site draws/, /^1\.2: the site draws/]
  }
)

adopts(
  'links whose text is a number',
  {
    'toc.md': blocks(
      '[1. Sea](sea.md), [1.1](sea.md#11-terms), [1](#note), [Figure 1](/img/a.png)'
    ),
    'sea.md': blocks('# 1. Sea', '## 1.1. Terms', figure(1))
  },
  {
    shows: {a: ['1. Sea', '1.1', '1', 'Figure 1']},
    becomes: {
      'toc.md': blocks(
        '[:ref[1-sea]{form=number}. Sea](sea.md), [:ref[11-terms]{form=number}](sea.md#11-terms), [1](#note), [:ref[fig-map]](/img/a.png)'
      ),
      'sea.md': blocks('# Sea {#1-sea}', '## Terms {#11-terms}', live())
    }
  }
)
adopts('a bare number is listed', blocks('# 1 Sea', '## 1.1 Tides', 'Version 1.1 is in 1.1.'), {
  left: [/bare number/]
})

for (const [lang, element, caption, mention] of [
  ['en', '```js\nx\n```', 'Example 1. Loop', 'Example 1'],
  ['zh', '```js\nx\n```', '例 1：循环', '例 1'],
  ['es', image, 'Imagen 1: Mapa', 'Imagen 1'],
  ['en', image, 'Figure 1 gRPC layers', 'Figure 1'],
  ['zh', image, '图 1 cgo 文件', '图 1']
])
  adopts(`the caption ${caption}`, blocks(element, `*${caption}*`, `(${mention})`), {
    lang,
    shows: {figcaption: [caption], a: [mention]}
  })
adopts('a caption that ends in `</br>`', blocks(image, '*Figure 1: Map*</br>'), {
  becomes: blocks(live())
})
stays('an example that is no listing', blocks(table, '*Example 1: Sums*'), [
  /no image, table or code/
])
stays('an unknown name is listed', blocks(image, '*Plate 1: Map*'), [/name is not known/])
adopts('emphasis that would break goes', blocks(image, '*图1 地图*', '*图1*是地图。'), {
  lang: 'zh',
  becomes: blocks('![A](a.png "地图") {#fig-地图}', ':ref[fig-地图]是地图。')
})

stays(
  'captions in shortcodes and components are listed',
  blocks(
    '{{< figure src="a.png" caption="Figure 1. Map" >}}',
    '<Listing number="4-1" caption="Loop">',
    'See Figure 1.'
  ),
  [/shortcode/, /^4-1: .*component/, /its target is left/]
)

test.run()
