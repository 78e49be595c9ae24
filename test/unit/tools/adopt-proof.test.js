// `--adopt` renders its result, and keeps only what a reader sees as before.
import fc from 'fast-check'
import {selectAll} from 'hast-util-select'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {adoptAll, renderAll, renderPlain} from '../../support/adopt.js'
import {adopts, blocks, figure, formula, image, stays} from '../../support/adopt-cases.js'
import {table} from '../../support/render.js'

adopts(
  'a line of colons in a listing does not end it',
  blocks('```\na\n:::\nb\n```', 'Listing 1: L', 'After'),
  {shows: {'figure pre': ['a ::: b'], figcaption: ['Listing 1: L'], p: ['After']}}
)
for (const opening of [':::note', '::: tip Title', ':::theorem'])
  stays(
    `a caption whose block would end ${opening}`,
    blocks(opening, '```\na\n```', 'Listing 1: L', 'Inside', ':::'),
    [/^Listing 1: .*break the blocks around it/]
  )
adopts(
  'a block with more colons can hold one',
  blocks('::::note', '```\na\n```', 'Listing 1: L', '::::'),
  {
    shows: {figcaption: ['Listing 1: L']}
  }
)

const tables = [1, 2, 3, 4].map((number) => blocks(table, `Table ${number}: T${number}`))
adopts('a mention after a range keeps its word', blocks('Tables 1-3 and Table 4', ...tables), {
  shows: {p: ['Tables 1-3 and Table 4'], a: ['1', '3', '4']}
})

for (const file of ['a.md', 'a.mdx'])
  for (const [where, extra, shown] of [
    ['under', blocks(table, 'Table: Extra'), 'Table: Extra'],
    ['over', blocks(': Extra', table), ': Extra'],
    ['in quotes under', blocks(table, '"Extra"'), '"Extra"']
  ])
    adopts(
      `a line ${where} a table stays a paragraph in ${file}`,
      blocks(tables[0], 'Text', extra, 'Text', tables[1]),
      {file, shows: {figcaption: ['Table 1: T1', 'Table 2: T2'], p: ['Text', shown, 'Text']}}
    )

adopts(
  'a title that starts with its own number',
  blocks('# 1 Sea', '# 2 2 Phase Commit', '# 2 Ice'),
  {
    shows: {h1: ['1 Sea', '2 2 Phase Commit', '2 Ice']},
    left: [/^2: a reader would see “2 Phase Commit”/]
  }
)
stays('a caption that starts with its own number', blocks(table, 'Table 1: 1. Quartal'), [
  /a reader would see .*Table 1: Quartal/
])
adopts(
  'a name that most captions do not have',
  blocks(figure(1), figure(2, 'Tide'), image, '*Fig. 3: Wind*'),
  {
    shows: {'figcaption, em': ['Figure 1: Map', 'Figure 2: Tide', 'Fig. 3: Wind']},
    left: [/would see/]
  }
)

adopts(
  'a heading without the name that most have',
  blocks('# Chapter 1: Sea', '# Chapter 2: Ice', '# 3 Land'),
  {
    shows: {'.numbering-number': ['Chapter 1:', 'Chapter 2:']},
    left: [/would see “Chapter 3: Land”/]
  }
)
stays('a name that live headings do not have', blocks('# Sea {#1-sea}', '# Chapter 2: Ice {-}'), [
  /would see “2 Ice”/
])

for (const first of [figure('1.1'), figure(1)])
  test(`an appendix that is adopted later leaves ${first.match(/Figure [\d.]+/)} as it is`, () => {
    const before = adoptAll({'a.md': blocks('# 1 Sea', first), 'b.md': '# 2 Ice'})
    const after = adoptAll({...before.texts, 'c.md': blocks('# A Units', figure('A.1', 'Knot'))})
    const numbering = {...before.options.numbering, ...after.options.numbering}
    assert.match(after.settings, 'live already: figures')
    assert.equal(
      renderAll(after.texts, {...after.options, numbering}).flatMap((page) =>
        page.query('figcaption')
      ),
      [first.match(/Figure.*Map/)[0], 'Figure A.1: Knot']
    )
  })

const labelled = formula('a \\label{eq-one}')
adopts('a label gives no number', blocks('# 1 Sea', labelled, '# 2 Ice'), {
  shows: {'.numbering-number': ['1', '2']}
})
adopts(
  'a label gives no number among tags',
  blocks(formula('b \\tag{1}'), labelled, formula('c \\tag{2}')),
  {
    shows: {'.numbering-equation': ['b(1)', 'a', 'c(2)']}
  }
)
for (const file of ['a.md', 'a.mdx'])
  for (const [name, typed, figcaption] of [
    ['headings', blocks('# 1 Sea', '# 2 Ice'), []],
    ['figures', figure(1), ['Figure 1: Map']]
  ])
    adopts(
      `a tooltip stays one beside ${name} in ${file}`,
      blocks(typed, 'Text', '![B](b.png "Tip")'),
      {
        file,
        shows: {figcaption, 'img[title] @title': ['Tip']}
      }
    )
adopts(
  'what no mark can keep as it was is listed',
  blocks('# 1 Sea', '# 2 Ice', '```js "A"\nx\n```'),
  {
    left: [/the plugin reads this as its own syntax/]
  }
)

for (const lineBreak of ['  \n', '\\\n', '<br>'])
  adopts(
    `the line break ${JSON.stringify(lineBreak)} in a caption`,
    blocks(image, `Figure 1: Map${lineBreak}By me`),
    {
      shows: {'figcaption:has(br)': ['Figure 1: Map By me']}
    }
  )

adopts(
  'captions, tags and mentions from 1000 up',
  blocks(
    figure(999),
    figure(1000, 'Tide'),
    formula('a \\tag{1200}'),
    'See Figure 1000, Eq. (1200) and Figure 2000.'
  ),
  {shows: {a: ['Figure 1000', 'Eq. (1200)']}, left: [/no target has the typed number 2000/]}
)
stays(
  'headings from 1000 up are listed, and years are not',
  blocks('## 1000 A', '## 1001 B', '## 2024 C'),
  [/^1000/, /^1001/]
)

test('headings may count past 999', () => {
  const typed = Array.from({length: 1001}, (_, index) => `## ${index + 1} A`)
  const {texts, left} = adoptAll({'a.md': blocks(...typed)})
  assert.equal([left, texts['a.md'].slice(-15)], [[], '## A {#1001-a}\n'])
})

test('settings name their files if another file must not get them', () => {
  const {settings} = adoptAll({'a.md': blocks('# 1 Sea', '# 2 Ice'), 'b.md': '# Notes'})
  assert.match(settings, 'for the front matter of a.md\n')
})

const titles = [
  'Sea',
  'Sea',
  '2 Phase',
  '1. Quartal',
  'A *b*',
  'a [b',
  'x] y',
  '`:::`',
  '"q"',
  'a  \nb',
  'On Table 1'
]
const code = ['x', ':::', '::::\n:::', '{#a}', 'Figure 1']
const nests = [
  (text) => text,
  (text) => text,
  (text) => text.replace(/^/gm, '> '),
  (text) => `- ${text.replaceAll('\n', '\n  ')}`
]
const mentions = [
  'Figure 1',
  'Fig. 2',
  'Tables 1-2 and Table 1',
  'figure 1',
  '*Table 1*s',
  'Section 1',
  'Listing 1{x}',
  'Eq. (1)',
  'Figures 1 and 2',
  'Chapter 2'
]

/** Each takes a function that gives the next number of a name, a title and a line of code. */
const writers = [
  (next, title) => `# ${next('')} ${title.replace(/ *\n/, ' ')}`,
  (next, title) => `${image}\n\n*Figure ${next('Figure')}: ${title}*`,
  (next, title) => `${table}\n**Table ${next('Table')}.** ${title}`,
  (next, title, line) => `\`\`\`\n${line}\n\`\`\`\n\nListing ${next('Listing')}: ${title}`,
  (next, title, line) => `Listing ${next('Listing')}: ${title}\n\n\`\`\`js\n${line}\n\`\`\``,
  (next) => formula(`x \\tag{${next('tag')}}`),
  (_next, title) => `${table}\nTable: ${title}`,
  () => '![B](b.png "Tip")',
  () => formula('y \\label{own}'),
  () => '## Notes'
]

const pages = fc
  .array(
    fc.tuple(
      ...[writers, titles, code, nests, nests].map((all) => fc.constantFrom(...all)),
      fc.subarray(mentions, {maxLength: 3})
    ),
    {minLength: 3, maxLength: 10, size: 'max'}
  )
  .map((parts) => {
    const counts = {}
    const next = (name) => {
      counts[name] = (counts[name] ?? 0) + 1
      return counts[name]
    }
    const written = parts.map(([write, title, line, inner, outer, said]) => {
      const text = write(next, title, line)
      const all = `${text}\n\nThen ${said.join('; then ')}.`
      return text.startsWith('#') ? all : outer(inner(all))
    })
    return blocks(...written)
  })

/** The words of each kind of block. A caption was a paragraph, and may have changed sides. */
function seen({query, tree}) {
  for (const math of selectAll('.numbering-equation .language-math', tree)) math.tagName = 'span'
  const words = (text) =>
    text
      .replace(/\\(?:label\{.*?\}|notag|tag)|[.:(){}]/g, ' ')
      .replace(/\s+/g, ' ')
      .trim()
  const kinds = ['h1', 'h2', 'td', 'pre > code:not(.language-math)', 'img @title', 'br']
  const prose = 'p:not(:has(img)), figcaption, .numbering-equation, code.language-math'
  return [
    ...kinds.map((kind) => query(kind)),
    ...['', 'blockquote', 'li'].map((around) => query(`${around} :is(${prose})`).map(words).sort())
  ]
}

test('a reader sees the same before and after, and a second run changes nothing', () => {
  const runs = {
    numRuns: Number(process.env.FUZZ_RUNS ?? 40),
    seed: Number(process.env.FUZZ_SEED ?? 1)
  }
  let changed = 0
  fc.assert(
    fc.property(pages, (typed) => {
      const {texts, options} = adoptAll({'a.md': typed})
      if (texts['a.md'] === typed) return
      changed++
      assert.equal(seen(renderAll(texts, options)[0]), seen(renderPlain(typed)))
      assert.equal(adoptAll(texts).texts, texts)
    }),
    runs
  )
  assert.ok(changed > runs.numRuns / 2, `only ${changed} pages changed`)
})

test.run()
