import {renameSync} from 'node:fs'
import {test as single} from 'uvu'
import * as assert from 'uvu/assert'
import {textsOf} from '../support/browser.js'
import {writeFiles} from '../support/folder.js'
import {hostSuite} from '../support/host-suite.js'
import {Site} from '../support/site.js'

const config = 'astro.config.js'
const withoutProcessor = (text) => text.replace(/^ {2}markdown:.*$|^import \{unified\}.*$/gm, '')

const astro = {
  serve: (site) => site.serveFolder('dist'),
  serveDev: (site) => site.serveScript('dev', '--host'),
  optimizedImage: /^\/_astro\/tide.*\.webp$/,
  highlightedToken: 'code span[style]',
  makeStrict: [config, (text) => text.replace('numbering({', 'numbering({strict: true, ')]
}

/** Builds with a changed config, and changes it back. */
function buildWith(site, change) {
  const undo = site.edit(config, change)
  const result = site.tryBuild()
  undo()
  return result
}

function assertStops({status, log}, message) {
  assert.is.not(status, 0)
  assert.match(log, message)
}

hostSuite('astro', {
  ...astro,
  create: () => new Site('astro', {needsNode24: true}),
  fileOf: (name) => `src/content/${name}`,
  contents: '#on-this-page a',
  addLastTests(test) {
    test('it moves the site from Sätteri, and says so once', ({site}) => {
      const {status, log} = buildWith(site, withoutProcessor)
      assert.equal([status, log.match(/now goes through unified/g)?.length], [0, 1], log)
      for (const page of ['tides', 'currents'])
        assert.match(site.read(`dist/${page}/index.html`), 'Figure\u00a01.1')
    })

    test('it stops rather than drop Sätteri plugins', ({site}) => {
      const withPlugin = (text) =>
        `import {satteri} from '@astrojs/markdown-satteri'\n${text.replace(/processor:.*/, "processor: satteri({mdastPlugins: [{name: 'mine'}]})}")}`
      assertStops(buildWith(site, withPlugin), 'would drop the site’s Sätteri plugins')
    })

    test('it stops if `@astrojs/markdown-remark` is missing', ({site}) => {
      renameSync(`${site.folder}/node_modules/@astrojs/markdown-remark`, `${site.folder}/removed`)
      assertStops(buildWith(site, withoutProcessor), 'npm install @astrojs/markdown-remark')
    })
  }
})

const numberingLast = (text) =>
  text.replace('numbering({book}),', '').replace(/\}\)\n {2}\],/, '}), numbering({book})],')

hostSuite('starlight', {
  ...astro,
  create: () => new Site('starlight', {needsNode24: true}),
  fileOf: (name) => `src/content/docs/${name}`,
  contents: 'starlight-toc a',
  addTests(test) {
    test('labels follow the page’s locale, and asides and code titles still work', async ({
      open
    }) => {
      assert.equal(await textsOf(await open('de/tides'), '.numbering-ref'), ['Abbildung 1.1'])
      assert.equal(
        await textsOf(await open('tides'), '.expressive-code .title, .starlight-aside__title'),
        ['tide.js', 'From the host']
      )
    })
  },
  addLastTests(test) {
    const assertWhole = (site, {status, log}) => {
      assert.is(status, 0, log)
      assert.match(
        site.read('dist/tides/index.html'),
        /Figure\u00a01\.1.*expressive-code.*starlight-aside/s
      )
    }
    test('it works after Starlight', ({site}) => assertWhole(site, buildWith(site, numberingLast)))
    test('from Sätteri it works before Starlight, and after it says how to order them', ({
      site
    }) => {
      assertWhole(site, buildWith(site, withoutProcessor))
      assertStops(
        buildWith(site, (text) => numberingLast(withoutProcessor(text))),
        'put `numbering()` before it'
      )
    })
  }
})

single('Astro 5', () => {
  const site = new Site('astro', {
    dependencies: {
      astro: '^5.16.0',
      '@astrojs/mdx': '^4.3.0',
      '@astrojs/markdown-remark': undefined,
      sharp: undefined
    }
  })
  site.edit(config, (text) =>
    text.replace(/^import \{unified\}.*/, '').replace(/\{processor: unified\((.*)\)\}/, '$1')
  )
  writeFiles(site.folder, {'src/content/broken.md': '---\ntitle: B\n---\n\n:ref[no]'})
  assert.match(site.build(), 'broken.md:5:1')
  assert.match(site.read('dist/tides/index.html'), /Figure\u00a01\.1.*class="katex"/s)
  assert.match(site.read('dist/book/sun/index.html'), 'href="/book/moon/#fig:day"')
})

single.run()
