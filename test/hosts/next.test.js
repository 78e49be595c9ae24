import * as assert from 'uvu/assert'
import {attributesOf, textsOf} from '../support/browser.js'
import {hostSuite} from '../support/host-suite.js'
import {checkPreviews} from '../support/preview-check.js'
import {Site} from '../support/site.js'

hostSuite('next', {
  create() {
    const site = new Site('next')
    // Only the pages of a book have heading numbers.
    site.edit('next.config.js', (text) =>
      text.replace(/book: (.*)/, "book: [$1, {root: 'app', chapters: ['anchors/*']}]")
    )
    // Turbopack takes only JSON, and `@next/mdx` writes the plugin into such a list.
    site.edit('next.config.js', (text) => text.replace("'remark-gfm'", "['remark-gfm']"))
    return site
  },
  serve: (site) => site.serveScript('start', '--hostname'),
  fileOf: (name) => `app/${name.replace('.', '/page.')}`,
  serveDev: (site) => site.serveScript('dev', '--hostname'),
  // Next has no contents of its own.
  contents: '.numbering-contents a',
  optimizedImage: /^\/_next\/image\?/,
  highlightedToken: 'span[class^=hljs]',
  makeStrict: ['next.config.js', (text) => text.replace('doclang:', 'strict: true, doclang:')],
  addTests(test) {
    test('a layout gets the outline', async ({open}) => {
      const page = await open('book/sun')
      assert.equal(await textsOf(page, '#chapters a'), ['1 The Moon', '2 The Sun'])
      assert.equal(await attributesOf(page, '#chapters a', 'href'), ['/book/moon', '/book/sun'])
    })

    test('previews work before and after the router changes the page', async ({open}) => {
      await checkPreviews(await open('book/sun'), [
        {hover: 'a.numbering-ref[href$="#fig:day"]', shows: 'Half a day'},
        {click: '#chapters a[href="/book/moon"]'},
        {click: '#chapters a[href="/book/sun"]'},
        {hover: 'a.numbering-ref[href$="#fig:day"]', shows: 'Half a day'}
      ])
    })
  }
})
