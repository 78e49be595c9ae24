import {readFileSync} from 'node:fs'
import {adopt} from '@remark-numbering/adopt'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {adoptAll, formatAll, renderAll} from '../../support/adopt.js'
import {adopts, blocks, figure, formula, image, live, stays} from '../../support/adopt-cases.js'
import {repository} from '../../support/folder.js'
import {table} from '../../support/render.js'

adopts(
  'headings lose their numbers and keep their anchors',
  blocks(
    '# Birds',
    '## 1 Coast',
    '### 1.1 Gulls',
    '## Notes',
    '## 2 Sea {#sea}',
    'See Section 1.1, § 2 and [this](#11-gulls).'
  ),
  {
    becomes: blocks(
      '# Birds',
      '## Coast {#1-coast}',
      '### Gulls {#11-gulls}',
      '## Notes {-}',
      '## Sea {#sea}',
      'See :ref[11-gulls], § :ref[sea]{form=number} and [this](#11-gulls).'
    ),
    shows: {
      'h2, h3': ['1 Coast', '1.1 Gulls', 'Notes', '2 Sea'],
      'h2, h3 @id': ['1-coast', '11-gulls', 'notes', 'sea']
    },
    settings: {doctype: 'article', numbering: {headings: '1.1'}}
  }
)

adopts('an anchor that no id can hold stays as HTML', blocks('## 1 The `_a` field', '## 2 B'), {
  shows: {'a @id': ['1-the-_a-field'], h2: ['1 The _a field', '2 B']}
})

for (const [name, headings, shown] of [
  ['Roman numerals', ['## I. Coast', '### I.A. Gulls', '## II. Sea']],
  ['a later chapter', ['# 4 Coast', '## 4.1 Gulls']],
  ['a part of a chapter', ['## 3.2 Coast', '## 3.3 Sea', '### 3.3.1 Gulls']],
  ['a start at zero', ['## 0. Coast', '## 1. Sea', '## 2. Land']],
  ['names and an appendix', ['# Chapter 1: Coast', '# Appendix A—Data', '## A.1 Gulls']],
  ['a dot on one level', ['# 1. Coast', '## 1.1 Gulls', '## 1.2 Terns']],
  ['emphasis and underlines', ['**1** Coast\n---', '**2 Sea**\n---'], ['1 Coast', '2 Sea']]
])
  test(`headings with ${name}`, () => {
    const {texts, options, left} = adoptAll({'a.md': blocks(...headings)})
    const see = (settings) => renderAll(texts, settings)[0].query('h1, h2, h3')
    assert.equal(left, [])
    assert.equal(see(options), shown ?? headings.map((line) => line.replace(/^#+ /, '')))
    assert.not.match(see().join(' '), /\d|\bI/)
  })

stays(
  'steps are no outline',
  blocks('# Guide', '## Linux', '### 1. Install', '### 2. Run', '## Mac', '### 1. Install'),
  [/steps/, /steps/, /steps/]
)
stays(
  'titles and releases have no number',
  blocks(
    '## 2024 in review',
    '## 3D',
    '## 3-way merge',
    '## A tale',
    '## 1.1 - 2020-01-02',
    '## 1.2 - 2020-03-04'
  ),
  []
)
stays('an outline that is mostly wrong stays whole', blocks('## 1 A', '## 3 B', '### 3.1 C'), [
  /^1: .*correct those first/,
  /^3: already wrong: a gap.* 2$/,
  /^3.1: it follows/
])

adopts(
  'steps within an outline stay',
  blocks('## 1 A', '### 1.1 B', '#### 1. Install', '#### 2. Run', '## 2 C'),
  {
    shows: {'h2, h3, h4': ['1 A', '1.1 B', '1. Install', '2. Run', '2 C']},
    left: [/steps/, /steps/]
  }
)

for (const caption of [
  '*Figure 1: Map*',
  '**Figure 1.** Map',
  '_Fig. 1 – Map_',
  'Figure 1: Map',
  '> Figure 1: Map',
  '<p align="center"><em>Figure 1: Map</em></p>',
  '<div align="center">\n\n**Figure 1: Map**\n\n</div>'
]) {
  adopts(`${caption} under an image`, blocks(image, caption), {becomes: blocks(live())})
  adopts(`${caption} over an image`, blocks(caption, image), {
    becomes: blocks(live()),
    settings: {captionPosition: {figures: 'top'}}
  })
}
adopts('a caption in the image’s paragraph', `${image}\n*Figure 1: Map*\n`, {
  becomes: blocks(live())
})
adopts('a caption in the image’s title', '![A](a.png "Figure 1: Map")\n', {becomes: blocks(live())})

adopts(
  'tables and code, with the typed wording',
  blocks(
    '**Table 1.** Loads',
    table,
    '```py\nx\n```',
    'Listing 1. Counting',
    '```\ny\n```',
    'Listing 2. Plain'
  ),
  {
    becomes: blocks(
      table,
      '"Loads" {#tbl-loads}',
      '```py "Counting" {#lst-counting}\nx\n```',
      ':::figure[Plain]{#lst-plain}',
      '```\ny\n```',
      ':::'
    ),
    shows: {'caption, figcaption': ['Table 1. Loads', 'Listing 1. Counting', 'Listing 2. Plain']}
  }
)

for (const words of [
  'The `a_b` of *c* and **d**',
  'A "quoted" word',
  "It’s Tom's (new)",
  'A [link](b.md) and [1]',
  'A [link][x]',
  'R&amp;D &lt;b&gt; &quot;',
  'Of $x^{2}$',
  'A \\* star',
  'Two\nlines',
  'A | bar',
  'A note[^n]'
])
  for (const [name, body] of [
    ['Figure', image],
    ['Table', table],
    ['Listing', '```js\nx\n```']
  ]) {
    const typed = blocks(body, `${name} 1: ${words}`, '[x]: b.md', '[^n]: Note')
    const see = (texts, options, query) =>
      renderAll(texts, options)[0]
        .query(query)
        .filter((text) => text.startsWith(name))
    test(`a ${name}’s caption keeps its words: ${words}`, async () => {
      const {texts, options, left} = adoptAll({'a.md': typed})
      assert.equal(left, [])
      for (const version of [texts, await formatAll(texts)])
        assert.equal(
          see(version, options, 'caption, figcaption'),
          see({'a.md': typed}, undefined, 'p')
        )
    })
  }

adopts(
  'captions in lists and quotes keep their place',
  '- Item\n\n  <img src="a.png">\n\n  *Figure 1: Map*\n\n> | a |\n> | - |\n>\n> Table 1: Loads\n',
  {
    shows: {
      'li figcaption': ['Figure 1: Map'],
      'blockquote :is(caption, figcaption)': ['Table 1: Loads']
    }
  }
)

for (const file of ['a.md', 'a.mdx'])
  adopts(
    `a \`<figcaption>\` in ${file}`,
    blocks(
      '<figure>\n  <img src="a.png" />\n  <figcaption>Figure 1: Map</figcaption>\n</figure>',
      'See Figure 1.'
    ),
    {
      file,
      becomes: blocks(
        '<figure id="fig-map">\n  <img src="a.png" />\n  <figcaption>Map</figcaption>\n</figure>',
        'See :ref[fig-map].'
      ),
      shows: {'a.numbering-ref': ['Figure 1']}
    }
  )

adopts(
  'what had no number gets none',
  blocks(
    '![B](b.png "A tooltip")',
    '<figure><img src="b.png"><figcaption>Plain</figcaption></figure>',
    table,
    figure(1)
  ),
  {
    shows: {'.numbering-label': ['Figure 1']}
  }
)

adopts(
  'untyped chapters give captions their prefix',
  {
    'a.md': '# Foreword\n',
    'b.md': blocks('# Coast', figure('1-1'), 'See Figure 2-1.'),
    'c.md': blocks('# Sea', figure('2-1', 'Tide'))
  },
  {
    shows: {
      h1: ['Foreword', 'Coast', 'Sea'],
      figcaption: ['Figure 1-1: Map', 'Figure 2-1: Tide'],
      'a @href': ['c.md#fig-tide']
    },
    settings: {doctype: 'book'}
  }
)

adopts(
  'a supplement is a new series',
  blocks(figure(1), figure('S1', 'Tide'), figure('S2', 'Wind'), 'See Figure S2.'),
  {
    shows: {figcaption: ['Figure 1: Map', 'Figure S1: Tide', 'Figure S2: Wind'], a: ['Figure S2']}
  }
)

adopts(
  'a tag becomes a label, and other math stays',
  blocks(
    formula('E = mc^2 \\tag{1}'),
    formula('a \\tag{H} % \\tag{2}'),
    formula('\\begin{align}\nx \\tag{2} \\\\\ny \\tag{3} \\label{own}\n\\end{align}'),
    'By Eq. (1), Equation (3) and $\\text{Eq. (1)}$.'
  ),
  {
    becomes: blocks(
      formula('E = mc^2 \\label{eq-e-mc-2}'),
      formula('a \\tag{H} % \\tag{2}'),
      formula('\\begin{align}\nx \\label{eq-x} \\\\\ny  \\label{own}\n\\end{align}'),
      'By :ref[eq-e-mc-2]{form=short}, :ref[own] and $\\text{Eq. (1)}$.'
    )
  }
)

const three = blocks(figure(1), figure(2, 'Tide'), figure(3, 'Wind'))
for (const [typed, written] of [
  ['Fig. 2', ':ref[fig-tide]{form=short}'],
  ['figure 2', ':ref[fig-tide]{case=lower}'],
  ['Figures 1 and 3', ':ref[fig-map,fig-wind]'],
  ['Figures 3 or 1', 'Figures :ref[fig-wind]{form=number} or :ref[fig-map]{form=number}'],
  ['Figures 1–3', 'Figures :ref[fig-map]{form=number}–:ref[fig-wind]{form=number}'],
  ['Figure\n2', 'Figure\n:ref[fig-tide]{form=number}'],
  ['Figure 2b', ':ref[fig-tide]b'],
  ['**Figure 2**, 3 times', '**:ref[fig-tide]**, 3 times'],
  ['Figure 2 of this paper', ':ref[fig-tide] of this paper']
])
  adopts(`the mention ${typed}`, blocks(`See ${typed}.`, three), {
    becomes: blocks(`See ${written}.`, live(), live('Tide'), live('Wind'))
  })

for (const [typed, ...left] of [
  ['Figure 7', /no target/],
  ['Figure 1 of Smith’s paper', /another work/],
  ['Smith (2020), Figure 1', /another work/],
  ['it. Supplementary Figure 1', /another work/],
  ['it. Extended Data Fig. 1', /another work/],
  ['the supplemental Figure 1', /another work/],
  ['Figure 1 in the supplement', /another work/],
  ['[the spec](https://example.com/), Figure 1', /another work/],
  ['[Figure 1](https://example.com/)', /leads somewhere else/],
  ['![Figure 1](b.png) here', /alt text/],
  ['`Figure 1`, <code>Figure 1</code>, <!-- Figure 1 --> and [a](<Figure 1.png>)'],
  ['https://example.com/Figure1 and Figure 1D']
])
  adopts(`${typed} stays`, blocks(`See ${typed}.`, figure(1)), {
    becomes: blocks(`See ${typed}.`, live()),
    left
  })

for (const typed of [
  'GDPR Section 2',
  'GDPR, Section 2',
  '17 U.S.C. § 2',
  '§ 2 BGB',
  'README.md section 2',
  'the Copyright Act Section 2'
])
  adopts(
    `${typed} stays`,
    blocks('## 1 Coast', `See ${typed}.`, '## 2 Open Sea\nSection 1 ends.'),
    {
      becomes: blocks(
        '## Coast {#1-coast}',
        `See ${typed}.`,
        '## Open Sea {#2-open-sea}\n:ref[1-coast] ends.'
      ),
      left: [/another work/]
    }
  )

stays('a line under a caption is no part of it', `${image}\n*Figure 1: Map*\nThe bay is large.\n`, [
  /other text/
])

adopts(
  'a gap and a repeat stay, with their mentions',
  blocks(
    figure(1),
    figure(2, 'Tide'),
    figure(2, 'Wind'),
    figure(4),
    figure(5),
    'Figure 1 is like Figure 2 and like Figure 4.'
  ),
  {
    shows: {figcaption: ['Figure 1: Map', 'Figure 2: Tide'], a: ['Figure 1']},
    left: [
      /^Figure 2: .*a repeat/,
      /^Figure 4: .*counting gives 3/,
      /^Figure 5: it follows/,
      /^Figure 2: two targets/,
      /^Figure 4: its target is left/
    ]
  }
)

stays('a caption between two images is not guessed at', blocks(image, '*Figure 1: Map*', image), [
  /before it or to the one after/
])
stays('a caption with HTML stays', blocks(image, '*Figure 1: H<sub>2</sub>O*'), [
  /would show as text/
])
stays(
  'a caption with an expression stays',
  blocks(image, '*Figure 1: {title}*'),
  [/would show as text/],
  {file: 'a.mdx'}
)
adopts(
  'signs in a caption of HTML stay text',
  blocks(image, '<center>Figure 1: 2*3*4 _a_</center>'),
  {shows: {figcaption: ['Figure 1: 2*3*4 _a_']}}
)
stays('a sentence is no caption', blocks(image, 'Figure 1 shows a map.'), [/no target/])
stays(
  'a caption that cannot move is no mention',
  blocks('#### Table 1: Loads', table, 'Text\n*Figure 1: Map*'),
  [/is a heading/, /other text/]
)

adopts(
  'the page’s language names the mentions',
  blocks('---\nlang: de\n---', image, '*Abbildung 1: Karte*', 'Siehe Abb. 1, nicht Figure 1.'),
  {
    shows: {a: ['Abb. 1']},
    settings: {doclang: 'de'}
  }
)
adopts('a language without spaces', blocks(image, '图1 地图', '如图1所示。'), {
  lang: 'zh',
  becomes: blocks('![A](a.png "地图") {#fig-地图}', '如:ref[fig-地图]所示。')
})

test('pages that each count from 1 keep their mentions to themselves', () => {
  const {texts, left} = adoptAll({
    'a.md': blocks(figure(1), figure(2, 'Tide')),
    'b.md': blocks(figure(1, 'Wind'), 'See Figure 1, not Figure 2.')
  })
  assert.is(texts['b.md'], blocks(live('Wind'), 'See :ref[fig-wind], not Figure 2.'))
  assert.equal(left, ['Figure 2: no target has the typed number 2'])
})

adopts(
  'MDX keeps its code',
  blocks("import A from './Figure 1.js'", '<A b="Figure 1">Figure 1 {"Figure 1"}</A>', figure(1)),
  {
    file: 'a.mdx',
    becomes: blocks(
      "import A from './Figure 1.js'",
      '<A b="Figure 1">:ref[fig-map] {"Figure 1"}</A>',
      live()
    )
  }
)

adopts('front matter in TOML stays', blocks('+++\nnote = "See Figure 1"\n+++', figure(1)), {
  becomes: blocks('+++\nnote = "See Figure 1"\n+++', live())
})

test('the encoding, the byte-order mark and the line endings stay', () => {
  const [typed, written] = [
    blocks('Küste 🌊  ', 'Table 1: Loads', table),
    blocks('Küste 🌊  ', table, '"Loads" {#tbl-loads}')
  ]
  const encoders = [
    (text) => Buffer.from(text),
    (text) => Buffer.from(text, 'utf16le'),
    (text) => Buffer.from(text, 'utf16le').swap16()
  ]
  for (const encode of encoders)
    for (const mark of ['', '\ufeff'])
      for (const ending of ['\n', '\r\n', '\r']) {
        const saved = (text) => encode(mark + text.replaceAll('\n', ending))
        const [{bytes}] = adopt([{path: 'a.md', bytes: saved(typed)}]).files
        assert.equal([...bytes], [...saved(written)])
      }
})

test('the manual’s example', () => {
  const manual = readFileSync(`${repository}docs/adopt.md`, 'utf8')
  const block = (name) => new RegExp(`^\`\`\`\\w+ ${name}\n(.*?)^\`\`\``, 'ms').exec(manual)[1]
  const {texts, settings} = adoptAll({'a.md': block('typed')})
  assert.equal([texts['a.md'], settings], [block('adopted'), block('settings')])
})

test.run()
