// Figures that a site already has, in HTML, JSX or its own components.
import {evaluate} from '@mdx-js/mdx'
import {createElement} from 'react'
import * as runtime from 'react/jsx-runtime'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeRaw from 'rehype-raw'
import remarkNumbering from 'remark-numbering'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {expectAll, figure, render} from '../support/render.js'

const raw = {toHast: {allowDangerousHtml: true}, rehype: [rehypeRaw]}
const article = {doctype: 'article'}

const page = `<figure id="old">
  <img src="a.png" />
  <figcaption>An <em>old</em> map</figcaption>
</figure>

${figure('New', 'new')}<table id="loads"><caption>Loads</caption><tbody><tr><td>1</td></tr></tbody></table>

<figure><img src="b.png" /></figure>

<figure id="open">

![A](c.png)

<figcaption>

With *Markdown*

</figcaption>
</figure>

:ref[old]{form=full}; :ref[new]; :ref[loads]; :ref[open]{form=full}`
const captions = [
  'Figure 1: An old map',
  'Figure 2: New',
  'Table 1: Loads',
  'Figure 3: With Markdown'
]
const references = ['Figure 1: An old map', 'Figure 2', 'Table 1', 'Figure 3: With Markdown']

async function renderMdx(source, options, components) {
  const remarkPlugins = [[remarkNumbering, {strict: 'all', ...options}]]
  const {default: Content} = await evaluate(source, {...runtime, remarkPlugins})
  return renderToStaticMarkup(createElement(Content, {components}))
}

test('HTML with a caption is counted, labelled and found', () => {
  expectAll(render(page, article, raw), {
    'figcaption, caption': captions,
    '.numbering-ref': references
  })
})

test('so is JSX', async () => {
  const html = await renderMdx(page, article)
  expectAll(render(html.replaceAll('\n', ''), {numbering: false}, raw), {
    'figcaption, caption': captions,
    '.numbering-ref': references
  })
})

test('the released document types leave it alone', () => {
  const html = '<figure id="a"><img src="a.png"><figcaption>Old</figcaption></figure>'
  expectAll(render(`${html}\n\n${figure('New')}`, {doclang: 'en'}, raw), {
    figcaption: ['Old', 'Figure 1: New']
  })
})

test('a comment or a script hides no figure, and makes none', () => {
  const html = '<figure><figcaption>No</figcaption></figure>'
  expectAll(render(`<!-- ${html} -->\n\n<script>'${html}'</script>\n\n${html}`, article, raw), {
    figcaption: ['Figure 1: No']
  })
})

test('a site’s own component is counted, and gets `number` and `label`', async () => {
  const Figure = ({id, number, label, caption}) =>
    createElement('p', {id}, `${number}|${label}|${caption}`)
  const html = await renderMdx(
    `${figure('A')}<Figure id="b" caption="Bay" />\n\n:ref[b]{form=full}`,
    {...article, components: {Figure: 'figures'}},
    {Figure}
  )
  assert.match(html, '<p id="b">2|Figure\u00a02|Bay</p>')
  assert.match(html, /href="#b"[^>]*>Figure\u00a02: Bay</)
})

test.run()
