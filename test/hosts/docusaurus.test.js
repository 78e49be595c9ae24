import * as assert from 'uvu/assert'
import {attributesOf, textsOf} from '../support/browser.js'
import {writeFiles} from '../support/folder.js'
import {addFigure, hostSuite} from '../support/host-suite.js'
import {Site} from '../support/site.js'

const config = 'docusaurus.config.js'

const docusaurus = {
  create() {
    const site = new Site('docusaurus')
    writeFiles(site.folder, {
      'docs/ids.md':
        '# Top {#top}\n\n## A \\{#a/b}\n\n## B {/* #b.C */}\n\n:ref[top] :ref[a/b] :ref[b.C]\n'
    })
    return site
  },
  serve: (site) => site.serveFolder('build'),
  serveDev: (site) => site.serveScript('start', '--host', '--no-open'),
  fileOf: (name) => `docs/${name}`,
  contents: '.theme-doc-toc-desktop a',
  optimizedImage: /^data:image\/png|^\/assets\/images\/tide-/,
  highlightedToken: '.token',
  makeStrict: [
    config,
    (text) => text.replace('[remarkNumbering, {}]', '[remarkNumbering, {strict: true}]')
  ],
  addTests(test) {
    test('labels follow the locale being built', async ({open}) => {
      for (const route of ['de/tides', 'de/book/sun'])
        assert.equal(await textsOf(await open(route), '.numbering-ref'), ['Abbildung 1.1'])
    })

    test('its admonitions, code titles and heading ids still work', async ({open}) => {
      assert.equal(
        await textsOf(await open('tides'), '[class^=codeBlockTitle], [class^=admonitionHeading]'),
        ['tide.js', 'From the host']
      )
      const page = await open('ids')
      assert.equal(await attributesOf(page, 'h1 [id], main h2', 'id'), ['top', 'a/b', 'b.C'])
      assert.equal(await textsOf(page, 'main :is(h1, h2)'), ['1 Top', '1.1 A', '1.2 B'])
    })
  },
  addLastTests(test) {
    test('without `future.v4`, under webpack, a warm cache is right too', ({site}) => {
      site.edit(config, (text) => text.replace('future: {v4: true},', ''))
      const labelAfterBuild = () => {
        site.build('--locale', 'en')
        return Number(
          /Figure(?:\u00a0|&nbsp;)1\.(\d)/.exec(site.read('build/book/sun/index.html'))[1]
        )
      }
      const before = labelAfterBuild()
      addFigure(site, docusaurus)
      assert.is(labelAfterBuild(), before + 1)
    })

    test('in `remarkPlugins` it says where it belongs', ({site}) => {
      site.edit(config, (text) => text.replace('beforeDefaultRemarkPlugins', 'remarkPlugins'))
      assert.match(site.tryBuild('--locale', 'en').log, 'move it to `beforeDefaultRemarkPlugins`')
    })
  }
}

hostSuite('docusaurus', docusaurus)
