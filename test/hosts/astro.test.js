import {test as single} from 'uvu'
import * as assert from 'uvu/assert'
import {attributesOf, textsOf} from '../support/browser.js'
import {writeFiles} from '../support/folder.js'
import {hostSuite} from '../support/host-suite.js'
import {checkPreviews} from '../support/preview-check.js'
import {Site} from '../support/site.js'

const config = 'astro.config.js'
const remarkMath = {'remark-math': '^6.0.0', 'rehype-katex': '^7.0.1'}
const mathPlugins = '{remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex]}'
const mathImports = "import rehypeKatex from 'rehype-katex'\nimport remarkMath from 'remark-math'\n"
const unifiedImport = "import {unified} from '@astrojs/markdown-remark'\n"
const notice = /now goes through unified.*`processor: 'keep'`/g

const withMarkdown = (text, value) => text.replace(/^ {2}markdown:.*$/m, `  markdown: ${value}`)

const astro = {
  serve: (site) => site.serveFolder('dist'),
  serveDev: (site) => site.serveScript('dev', '--host'),
  fileOf: (name) => `src/content/${name}`,
  contents: '#on-this-page a',
  optimizedImage: /^\/_astro\/tide.*\.webp$/,
  highlightedToken: 'code span[style]',
  makeStrict: [config, (text) => text.replace('numbering({', 'numbering({strict: true, ')]
}

/** Builds with a changed config, checks both kinds of page, and gives the log. */
function buildWith(site, change) {
  const undo = site.edit(config, change)
  const {status, log} = site.tryBuild()
  undo()
  assert.is(status, 0, log)
  for (const page of ['tides', 'currents'])
    assert.match(site.read(`dist/${page}/index.html`), 'Figure\u00a01.1')
  return log
}

hostSuite('astro', {
  ...astro,
  create: () => new Site('astro', {needsNode24: true}),
  addTests(test) {
    test('it stays on Sätteri, with nothing of Astro’s unified processor installed', ({
      site,
      log
    }) => {
      assert.not.match(log, 'unified')
      assert.throws(() => site.read('node_modules/@astrojs/markdown-remark/package.json'), /ENOENT/)
    })

    test('`readBook` gives the navigation', async ({open}) => {
      const page = await open('book/sun')
      assert.equal(await textsOf(page, '#chapters a'), ['1 The Moon', '2 The Sun'])
      assert.equal(await attributesOf(page, '#chapters a', 'href'), ['/book/moon/', '/book/sun/'])
    })

    test('previews work before and after the router changes the page', async ({open}) => {
      await checkPreviews(await open('tides'), [
        {hover: 'a.numbering-ref[href$="#fig:tide"]', shows: 'The height of the water'},
        {click: '#chapters a[href="/book/sun/"]'},
        {hover: 'a.numbering-ref[href$="#fig:day"]', shows: 'Half a day'}
      ])
    })
  },
  addLastTests(test) {
    test('a site with no Markdown settings builds too', ({site}) => {
      writeFiles(site.folder, {
        'src/content/currents.mdx': '---\ntitle: C\n---\n\n## A {#a}\n\n:::figure[B]\nx\n:::'
      })
      assert.not.match(
        buildWith(site, (text) => withMarkdown(text, '{}')),
        'unified'
      )
    })
  }
})

const punctuation = '---\ntitle: P\n---\n\n"Quoted" a -- b[^n]\n\n[^n]: Note'

hostSuite('astro-unified', {
  ...astro,
  create() {
    const dependencies = {...remarkMath, '@astrojs/markdown-remark': '^7.3.10'}
    const site = new Site('astro', {needsNode24: true, dependencies})
    site.edit(config, (text) =>
      withMarkdown(unifiedImport + mathImports + text, `{processor: unified(${mathPlugins})}`)
    )
    return site
  },
  addLastTests(test) {
    test('lists in `mdx()` do not drop the suite', ({site}) => {
      buildWith(site, (text) => text.replace('mdx()', `mdx(${mathPlugins})`))
    })

    test('it moves a site from Sätteri with its options, and says so once', ({site}) => {
      writeFiles(site.folder, {'src/content/punctuation.md': punctuation})
      const features =
        "{smartPunctuation: {dashes: false}, gfm: {footnotes: {clobberPrefix: 'n-'}}}"
      const log = buildWith(site, (text) =>
        withMarkdown(text, `{processor: satteri({features: ${features}})}`)
      )
      assert.is(log.match(notice)?.length, 1, log)
      assert.match(site.read('dist/punctuation/index.html'), /“Quoted” a -- b.*id="n-fn-n"/s)
    })

    test('`keep` leaves it there', ({site}) => {
      const log = buildWith(site, (text) =>
        withMarkdown(text, '{}').replace('numbering({', "numbering({processor: 'keep', ")
      )
      assert.not.match(log, 'unified')
    })

    test('so do its Sätteri plugins, which still run', ({site}) => {
      const log = buildWith(site, (text) =>
        withMarkdown(
          text,
          '{processor: satteri({features: {math: true}, mdastPlugins: [katexMath]})}'
        )
      )
      assert.not.match(log, 'unified')
      assert.match(site.read('dist/tides/index.html'), 'class="katex"')
    })
  }
})

single('Astro 5', () => {
  const site = new Site('astro', {
    dependencies: {
      ...remarkMath,
      astro: '^5.16.0',
      '@astrojs/mdx': '^4.3.0',
      '@astrojs/markdown-satteri': undefined,
      sharp: undefined
    }
  })
  site.edit(config, (text) =>
    withMarkdown(mathImports + text.replace(/^import \{satteri\}.*/, ''), mathPlugins)
  )
  writeFiles(site.folder, {'src/content/broken.md': '---\ntitle: B\n---\n\n:ref[no]'})
  assert.match(site.build(), 'broken.md:5:1')
  assert.match(site.read('dist/tides/index.html'), /Figure\u00a01\.1.*class="katex"/s)
  assert.match(site.read('dist/book/sun/index.html'), 'href="/book/moon/#fig:day"')
  buildWith(site, (text) => text.replace('mdx()', 'mdx({remarkPlugins: [remarkMath]})'))
  buildWith(site, (text) =>
    text
      .replace('export default', `const own = ${mathPlugins}\n$&`)
      .replace('mdx()', 'mdx(own)')
      .replace('numbering({', 'numbering({mdx: own, ')
  )
})

single.run()
