// Each message's advice is followed, in Markdown and in MDX, and must leave a page without messages.
// Sätteri must give the same advice.
import {evaluate} from '@mdx-js/mdx'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeStringify from 'rehype-stringify'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkNumbering from 'remark-numbering'
import rehypeNumbering from 'remark-numbering/rehype'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {VFile} from 'vfile'
import {fence, figure, table} from '../support/render.js'
import {onSatteri} from '../support/satteri.js'

const components = {
  Image: ({id}) => createElement('img', {id}),
  Card: ({title, children}) => createElement('div', {title}, children)
}

const formats = {
  async markdown(file, remarkPlugins) {
    const toHtml = [remarkRehype, rehypeNumbering, rehypeStringify]
    return String(await unified().use(remarkParse).use(remarkPlugins).use(toHtml).process(file))
  },
  async mdx(file, remarkPlugins) {
    const page = await evaluate(file, {...runtime, remarkPlugins, rehypePlugins: [rehypeNumbering]})
    return renderToStaticMarkup(createElement(page.default, {components}))
  }
}

/** What a reader sees, or why the page does not build, and its messages. */
async function build(format, source, {math = true, ...options} = {}) {
  const file = new VFile(source)
  const numbering = [remarkNumbering, {doctype: 'article', log: false, ...options}]
  const plugins = [remarkFrontmatter, remarkGfm, ...(math ? [remarkMath] : []), numbering]
  const html = await formats[format](file, plugins).catch(String)
  return {shown: html.replace(/<[^>]*>/g, '').replace(/\s+/g, ' '), messages: file.messages}
}

async function reasonsOnSatteri(format, source, {math = true, ...options} = {}) {
  const setup = {options: {doctype: 'article', ...options}, site: {features: {math}}}
  const {file} = await onSatteri({...setup, mdx: format === 'mdx'})(source)
  return file.messages.map(({reason}) => reason)
}

/** Types what the message says to write, in place of what it calls unexpected. */
const asWritten = (source, reason) => {
  const [, typed, meant] = /`(.+?)`.*(?:write|did you mean) `(.+?)`/.exec(reason)
  return source.replace(typed, () => meant)
}

/** Types the piece of code of the message that starts like this, in place of some text. */
const quoted = (typed, start) => (source, reason) => {
  const meant = reason.split('`').findLast((piece, index) => index % 2 && piece.startsWith(start))
  assert.ok(meant, `${reason} has no \`${start}…\``)
  return source.replace(typed, () => meant)
}

/** Does what these words of the message say. */
const told = (words, typed, meant) => (source, reason) => {
  assert.match(reason, words)
  return source.replace(typed, meant)
}

/** The page stays as it is, as these words say to change its options. */
const set = (words) => told(words, '', '')

const bay = '## Bay {#sec-bay}\n\n'
const map = figure('Map', 'map')
const theorem = (opening) => `${opening}\nSo.\n:::`

/**
 * A page, how to follow its first message, and what the page then shows. `before` and `after` are
 * options. `stopsMdx` marks what MDX itself refuses, so that only Markdown has the message.
 */
const cases = [
  // References.
  [`${map}:ref[mapp]`, asWritten, 'Map Figure 1'],
  ['![](a.png "Map") HERE\n\n:ref[map]', quoted('HERE', '{#'), 'Map Figure 1'],
  ['## Bay HERE\n\n:ref[sea]', quoted('HERE', '{#'), 'Section 1'],
  [`${table}\n"Loads" HERE\n\n:ref[t]`, quoted('HERE', '{#'), 'Loads Table 1'],
  ['$$ HERE\nu\n$$\n\n:ref[e]', quoted('HERE', '{#'), 'Equation (1)'],
  [`${theorem(':::theorem')}\n\n:ref[t]`, quoted(/(?<=theorem)/, '{#'), 'So. Theorem 1'],
  ['<div id="d"></div>\n\n:ref[d]', quoted(':ref[d]', '[text]'), 'text'],
  [
    '<Image id="pic" />\n\n:ref[pic]',
    (source, reason) =>
      quoted('OPEN', ':::figure')(source.replace(/<Image.*/, 'OPEN\n<Image />\n:::'), reason),
    'Figure 1: Caption Figure 1',
    {only: 'mdx'}
  ],
  [
    `${bay}<Card title="See :ref[sec-bay]">Go.</Card>`,
    told('to the text in or beside `<Card>`', ' :ref[sec-bay]">', '">:ref[sec-bay] '),
    'Section 1 Go.',
    {only: 'mdx'}
  ],
  [`${bay}:Ref[sec-bay]`, asWritten, 'Section 1'],
  [`${bay}:ref(sec-bay)`, asWritten, 'Section 1'],
  [`${bay}:ref [sec-bay]`, asWritten, 'Section 1'],
  [`${bay}@sec-bay`, asWritten, 'Section 1'],
  [`${map}See \\cref{map}`, asWritten, 'See Figure 1'],
  [`${map}See \\ref{map}`, asWritten, 'See 1'],
  [`${map}$a :ref[map]$`, asWritten, 'a'],
  [`${map}[](#mpa)`, told('mend the id', 'mpa', 'map'), 'Map Figure 1'],
  [`${bay}## Sea {#sec-bay}`, told('rename one', 'sec-bay', 'b'), '2 Sea'],
  [`${bay}Some {#a} text.`, asWritten, 'Some {#a} text.'],
  [`${bay}Text {#a}`, asWritten, 'Text {#a}'],

  // Captions.
  [
    '![](a.png "Map")\n![](b.png "Bay")\n\n## A',
    told('blank lines', ')\n!', ')\n\n!'),
    'Figure 2: Bay'
  ],
  ['![](a.png){#a caption="Map"}', quoted(/.*/, '![Alt]'), 'Figure 1: Map'],
  [`${bay}![](a.png){caption="Map"}`, quoted(/!.*/, '![Alt]'), 'Figure 1: Map', {stopsMdx: true}],
  [`${bay}![](a.png){width="50%"}`, asWritten, 'Bay', {stopsMdx: true}],
  ['![](a.png "Map"){width=wide}', quoted('wide', '50%'), 'Figure 1: Map'],
  [fence('js {#a caption="Sum"}'), quoted(/js.*/, 'js'), 'Listing 1: Sum'],
  [fence('js caption="Sum" {#a}'), quoted(/js.*/, 'js'), 'Listing 1: Sum'],
  [fence('js "Sum" {short=S}'), asWritten, 'Listing 1: Sum'],
  [`${table}\n{#t caption="Loads"}`, quoted(/\{#t.*/, '"'), 'Table 1: Loads'],
  [`${table}\n: Loads`, quoted(': Loads', '"Caption"'), 'Caption', {before: {doctype: 'paged'}}],
  [':::figure[Map]{shrot=M}\nx\n:::', asWritten, 'Figure 1: Map'],
  [figure('Figure 3: Map'), told('remove it', 'Figure 3: ', ''), 'Figure 1: Map'],
  ['## 2.1 Bay', set("typedNumbers: 'replace'"), '1 Bay', {after: {typedNumbers: 'replace'}}],

  // Formulas.
  ...['\\[ u = v \\label{e} \\]', '\\[\nu = v \\label{e}\n\\]'].flatMap((formula) =>
    ['', '\n\n:ref[e]'].map((reference) => [
      bay + formula + reference,
      told('a line `$$` in place of each', /\s?\\[[\]]\s?/g, () => '\n$$\n'),
      reference ? 'Equation (1)' : '(1)'
    ])
  ),
  ...['$$\nu \\label{flow}\n$$', '$$ {#flow}\nu\n$$', '$$\nu\n$$ {#flow}'].flatMap((formula) =>
    ['', '\n\n:ref[flow]'].map((reference) => [
      bay + formula + reference,
      set('add `remark-math`'),
      reference ? 'Equation (1)' : '(1)',
      {before: {math: false}, after: {math: true}}
    ])
  ),
  [
    `${bay}\\begin{equation}\nu \\label{e}\n\\end{equation}`,
    told('a line `$$` before it', /\\begin.*/s, (tex) => `$$\n${tex}\n$$`),
    '(1)'
  ],
  ['So $$u \\label{e}$$', told('a line of its own', 'So ', 'So\n\n'), '(1)'],

  // Blocks.
  [bay + theorem('::: theorem'), asWritten, 'Theorem 1'],
  [bay + theorem(':::theorem Euclid'), asWritten, 'Theorem 1 (Euclid)'],
  [bay + theorem(':::theorem*'), asWritten, 'Theorem. So.'],
  [theorem(':::theorem{caption=Euclid}'), quoted(/.*/, ':::theorem'), 'Theorem 1 (Euclid)'],
  [theorem(':::theorem{collapse=maybe}'), quoted(/\{.*/, '{collapse'), 'Theorem 1'],
  [`${bay}:::proof So. :::`, told('blank lines', ' So. ', '\n\nSo.\n\n'), 'Proof. So.'],
  [':::theorem\nSo.', told('add a line `:::`', /$/, '\n:::'), 'Theorem 1'],
  [theorem(':::box{type=warnign}'), asWritten, 'Warning'],
  [theorem(':::numbered'), quoted(':::numbered', ':::numbered['), 'So.'],
  [
    bay + theorem(':::conjecture'),
    set('`blocks'),
    'Conjecture 1',
    {after: {blocks: {conjecture: true}}}
  ],

  // Settings.
  [`::numbering{figure=A}\n\n${map}`, asWritten, 'Figure A'],
  [`::numbering{figures: A}\n\n${map}`, quoted(/\{.*/, '{headings'), 'Figure 1'],
  [`${map}::numbering{figures=S1}\n\n${figure('Bay')}`, quoted(/::.*/, '::restart'), 'Figure S1'],
  [`::restart\n\n${map}`, quoted('::restart', '::restart['), 'Figure 1'],
  [`${map}::listof`, quoted('::listof', '::listof['), 'Map'],
  ['::numbering{headings="Chapter 1"}\n\n## Bay', quoted('Chapter 1', 'Ch'), 'Chapter 1 Bay'],
  [`::doclang[Germn]\n\n${map}`, asWritten, 'Abbildung 1'],
  [`---\nDoclang: de\n---\n${map}`, asWritten, 'Abbildung 1'],
  [
    ':localize[std:figure]\n\nHERE',
    quoted('HERE', '::doclang'),
    'Figure',
    {before: {doctype: 'paged'}}
  ]
]

for (const [source, follow, shown, {only, stopsMdx, before, after} = {}] of cases) {
  test(JSON.stringify(source), async () => {
    for (const format of only ? [only] : Object.keys(formats)) {
      const {messages} = await build(stopsMdx ? 'markdown' : format, source, before)
      assert.ok(messages.length > 0, `no message in ${format}`)
      if (!stopsMdx)
        assert.equal(
          await reasonsOnSatteri(format, source, before),
          messages.map(({reason}) => reason),
          format
        )
      const mended = follow(source, messages[0].reason)
      const result = await build(format, mended, {...before, ...after})
      assert.equal(result.messages.map(String), [], `${format}: ${mended}`)
      assert.match(result.shown, shown, `${format}: ${mended} shows ${result.shown}`)
    }
  })
}

test('a formula that is read as text gets one message for its label', async () => {
  const source = `${bay}$$\nu \\label{flow}\n$$\n\n:ref[flow]`
  const {messages} = await build('mdx', source, {math: false})
  assert.equal(
    messages.map(({ruleId}) => ruleId),
    ['unknown-reference']
  )
})

test('text about these spellings gets no hint', async () => {
  const source = `${bay}Type \`\\[ u \\label{e} \\]\`, \\[1\\].\n\n<Card code=":ref[a]" title="\`:ref[a]\`" />`
  assert.equal((await build('mdx', source)).messages, [])
})

test.run()
