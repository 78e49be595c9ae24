// Beside popular plugins, before and after them.
import rehypeCitation from 'rehype-citation'
import rehypeExpressiveCode from 'rehype-expressive-code'
import rehypeRaw from 'rehype-raw'
import rehypeSlug from 'rehype-slug'
import remarkSmartypants from 'remark-smartypants'
import remarkToc from 'remark-toc'
import remarkUnwrapImages from 'remark-unwrap-images'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {temporaryFolder} from '../support/folder.js'
import {createProcessor, en, expectAll, fence, figure, render, table} from '../support/render.js'

for (const order of ['before', 'after']) {
  test(`remark-toc ${order}: it finds its heading, and its links work`, () => {
    const result = render('# Contents\n\n# Bay {#b}\n\n## Low tide\n\n# Sea {-}', en, {
      [order]: [remarkToc],
      rehype: [rehypeSlug]
    })
    expectAll(result, {
      'li a @href': ['#b', '#low-tide', '#sea'],
      '[id] @id': ['contents', 'b', 'low-tide', 'sea']
    })
    assert.not.match(result.html(), '{')
  })

  test(`remark-unwrap-images ${order}: figures stay`, () => {
    const markdown = `${figure('A')}[![B](b.png "B")](u)\n\n${figure('C', 'c')}![D](d.png)\n\n:::figure[E]\n${figure('F')}${figure('G')}:::`
    expectAll(render(markdown, en, {[order]: [remarkUnwrapImages]}), {
      figcaption: ['Figure 1: A', 'Figure 2: B', 'Figure 3: C', '(a) F', '(b) G', 'Figure 4: E']
    })
  })

  test(`remark-smartypants ${order}: captions are punctuated as the text is`, () => {
    const markdown = `${figure("It's low -- now", 'a--b')}${table}\n"It's high" {#t}\n\n${fence('js "It\'s code" {#c}')}:ref[a--b]{form=title}`
    expectAll(render(markdown, en, {[order]: [remarkSmartypants]}), {
      'figcaption, .numbering-ref': [
        'Figure 1: It’s low — now',
        'Table 1: It’s high',
        'It’s code',
        'It’s low — now'
      ]
    })
  })
}

test('rehype-citation sees captions', async () => {
  const path = temporaryFolder({
    'a.bib': '@book{kelvin80, author = {Kelvin, William}, title = {Tides}, year = {1880}}'
  })
  const rehype = [[rehypeCitation, {path, bibliography: 'a.bib', suppressBibliography: true}]]
  const html = await createProcessor({options: en, rehype}).process(figure('After [@kelvin80]'))
  assert.is(String(html).replace(/<.*?>/g, ''), 'Figure\u00a01: After (Kelvin, 1880)')
})

test('with Expressive Code, a quoted text that the code has stays its marker', async () => {
  const markdown =
    fence('js "total"', 'let total') + fence('js "Sum"', 'let total') + fence('js "gone:"')
  const html = String(await createProcessor({rehype: [rehypeExpressiveCode]}).process(markdown))
  assert.equal(html.match(/<mark>|<figcaption>.*?</g), ['<mark>', '<figcaption>Sum<'])
})

test('an ordered task list keeps its class', () => {
  expectAll(render('1. [x] A', {numbering: {lists: '1'}}), {
    'ol @className': [['numbering-list', 'contains-task-list']]
  })
})

test('a slug does not repeat an id in raw HTML', () => {
  const setup = {toHast: {allowDangerousHtml: true}, rehype: [rehypeRaw]}
  expectAll(render('# Bay\n\n<div id="bay"></div>', en, setup), {'[id] @id': ['bay-1', 'bay']})
})

test.run()
