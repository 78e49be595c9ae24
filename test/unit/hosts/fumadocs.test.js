import {compile, run} from '@mdx-js/mdx'
import {mdxPreset} from 'fumadocs-core/content/mdx/preset-runtime'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import remarkNumbering from 'remark-numbering'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {figure, table} from '../../support/render.js'

const options = {doclang: 'en', log: false, numbering: {headings: '1.1', theorems: '1'}}

async function build(value, ours = [[remarkNumbering, options]]) {
  const preset = await mdxPreset({
    rehypeCodeOptions: false,
    remarkImageOptions: false,
    remarkPlugins: (own) => [...ours, ...own]
  })
  const file = await compile({path: 'page.mdx', value}, preset)
  const page = await run(file, {...runtime, baseUrl: import.meta.url})
  return {
    html: renderToStaticMarkup(runtime.jsx(page.default, {})),
    contents: page.toc.map(({url, title}) => [url, renderToStaticMarkup(title)]),
    search: page.structuredData.contents.map(({heading, content}) => `${heading}: ${content}`),
    rules: file.messages.map(({ruleId}) => ruleId)
  }
}

test('the search text has references and captions, each once and under its heading', async () => {
  const {search, html, rules} = await build(`# Coast

::listof[figures]

See :ref[bay], \`a<b\` and [](#winds).{/* a note */}

*Plain* text.

${figure('The *bay*', 'bay')}## Winds {#sec}

${table}| :ref[sec] |
"Knots" {#winds}

> As :ref[rise] says.
>
> Twice.

:::theorem[Rise]{#rise}
It will \\<rise>.
:::

1. Wait. {#step}
`)
  assert.equal(rules, [])
  assert.equal(search, [
    'coast: See Figure 1.1, `a<b` and Table 1.1.',
    'coast: *Plain* text.',
    'coast: Figure 1.1: The bay',
    'sec: a',
    'sec: 1',
    'sec: Section 1.1',
    'sec: Table 1.1: Knots',
    'sec: As Theorem 1 says. Twice.',
    'sec: Theorem 1 (Rise). It will \\<rise>.',
    'sec: Wait.'
  ])
  assert.match(html, '</span>: The <em>bay</em></figcaption></figure>')
})

test('its contents show the numbers', async () => {
  assert.equal((await build('# Coast\n\n## Winds {#w}')).contents, [
    ['#coast', '<span class="numbering-number">1</span> Coast'],
    ['#w', '<span class="numbering-number">1.1</span> Winds']
  ])
})

test('a page that numbers nothing is as it was', async () => {
  const value = `## Title [#own]\n\nSome [text](/a) and \`{#code}\`.\n\n${table}`
  const off = [[remarkNumbering, {doctype: 'plain', log: false}]]
  assert.equal(await build(value, off), await build(value, []))
})

test.run()
