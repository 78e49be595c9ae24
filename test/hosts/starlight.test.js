import {existsSync, rmSync} from 'node:fs'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {attributesOf, textsOf} from '../support/browser.js'
import {writeFiles} from '../support/folder.js'
import {
  anchors,
  broken,
  checkAnchors,
  checkLooks,
  closeAfter,
  startBrowsing
} from '../support/host-suite.js'
import {checkPreviews} from '../support/preview-check.js'
import {eventually, Site} from '../support/site.js'

const test = suite('starlight')
const config = 'astro.config.js'
const docs = 'src/content/docs'
const moon = `${docs}/forces/01-moon.md`
const sun = 'forces/02-the-sun'

const titled = (title, body = '', matter = '') => `---\ntitle: ${title}\n${matter}---\n\n${body}\n`
const figure = (caption) => `:::figure[${caption}]\nText\n:::\n`
const withFigure = (text) => text.replace(/^## .*\n/m, (line) => `${line}\n${figure('More')}`)
const addFigure = (site, file = moon) => site.edit(file, withFigure)
const withOptions = (options) => (text) =>
  text.replace(/numbering\(.*\)\]/, `numbering(${options})]`)

const sidebarOf = (page) => textsOf(page, '.sidebar-content :is(summary, li > a)')
const numbersOf = (page) =>
  attributesOf(page, 'main h2[data-number], main figure[data-number]', 'data-number')
const messagesIn = (log) => log.split('\n').filter((line) => line.includes('[remark-numbering:'))

async function referencesOf(page) {
  const hrefs = await attributesOf(page, 'a.numbering-ref', 'href')
  return (await textsOf(page, 'a.numbering-ref')).map((text, at) => `${text} ${hrefs[at]}`)
}

/** Runs checks while the site has other files. An entry is a file's text, or a change to it. */
async function withFiles(site, files, check) {
  const undos = Object.entries(files).map(([name, change]) => {
    if (typeof change === 'function') return site.edit(name, change)
    writeFiles(site.folder, {[name]: change})
    return () => rmSync(`${site.folder}/${name}`, {force: true})
  })
  try {
    await check()
  } finally {
    for (const undo of undos) undo()
  }
}

async function withDevServer({site, open}, check) {
  const server = await site.serveScript('dev', '--host')
  const browse = (route) => open(route, {}, {url: `${server.url}/sea`})
  try {
    await check(browse)
  } finally {
    server.close()
  }
}

/** Waits for an open page to show something, without reloading it. */
const shows = (page, read, text) =>
  eventually(`${text} on ${page.url()}`, async () => (await read(page)).includes(text))

// A test and not a hook, as uvu hides what a hook throws.
test('the site installs, builds and is served', async (context) => {
  context.site = new Site('starlight', {
    needsNode24: true,
    dependencies: {'@astrojs/markdown-remark': '^7.3.10', 'rehype-katex': '^7', 'remark-math': '^6'}
  })
  const twice = "import Twice from '../../parts/twice.mdx'\n\n<Twice />"
  writeFiles(context.site.folder, {
    'src/parts/twice.mdx': figure('Shown twice'),
    [`${docs}/once.mdx`]: titled('Once', twice),
    [`${docs}/again.mdx`]: titled('Again', twice),
    'src/content/blog/news.md': '## News\n\nSee :ref[fig:day].',
    'src/pages/news.astro': `---
import {getEntry, render} from 'astro:content'
const {Content} = await render(await getEntry('blog', 'news'))
---
<meta charset="utf-8" /><main><Content /></main>`
  })
  context.site.edit(
    'src/content.config.js',
    (text) =>
      `import {glob} from 'astro/loaders'\n${text}\ncollections.blog = defineCollection({loader: glob({base: 'src/content/blog', pattern: '*.md'})})`
  )
  context.log = context.site.build()
  context.server = await context.site.serveFolder('dist', '/sea')
  await startBrowsing(context)
})

closeAfter(test)

test('the sidebar is the outline, and a draft takes no number and says nothing', async ({
  open,
  log,
  site
}) => {
  assert.equal(await sidebarOf(await open('preface')), [
    'Preface',
    '1 Forces',
    '1.1 Overview',
    '1.2 The Moon',
    '1.3 The Sun',
    '1.4 Resonance',
    '1.4.1 Basins',
    '2 Guides',
    '2.1 Reading the tide',
    '2.2 Streams',
    'Reference',
    'A Glossary'
  ])
  assert.not(existsSync(`${site.folder}/dist/forces/03-storms`))
  assert.equal(messagesIn(log), [])
})

test('a page’s number shows once in its title, the window’s, and previous and next', async ({
  open
}) => {
  const page = await open('moon')
  assert.equal(await textsOf(page, 'h1, main h2, .pagination-links .link-title'), [
    '1.2 The Moon',
    '1.2.1 Pull',
    '1.1 Overview',
    '1.3 The Sun'
  ])
  assert.is(await page.title(), '1.2 The Moon | Tides')
  assert.is(await page.getAttribute('[property="og:title"]', 'content'), '1.2 The Moon')
  assert.equal(await textsOf(page, 'starlight-toc a'), ['Overview', '1.2.1 Pull'])
  assert.equal(await numbersOf(await open('reference/glossary')), ['A.1', 'A.1'])
})

test('links have the real addresses, and slugs work in references', async ({open}) => {
  assert.equal(await referencesOf(await open('forces/why')), [
    'Section 1.2.1 /sea/moon/#sec:pull',
    `Section 1.3 /sea/${sun}/`
  ])
  const page = await open('forces/resonance/basins')
  await page.click('a.numbering-ref >> nth=1')
  await page.waitForURL(`**/sea/${sun}/#fig:line`)
  assert.match((await textsOf(page, ':target'))[0], 'Figure 1.2')
})

test('pages outside the book have no heading numbers, and refer into it', async ({open}) => {
  const day = 'Figure 1.1 /sea/moon/#fig:day'
  const expected = {
    '.': ['Section 1.2 /sea/moon/', day],
    news: [day],
    preface: ['Section 1.1 /sea/forces/why/', 'Appendix A /sea/reference/glossary/']
  }
  for (const [route, references] of Object.entries(expected)) {
    const page = await open(route)
    assert.equal(await referencesOf(page), references)
    assert.is((await page.locator('main h2').count()) > 0, true, route)
    assert.equal(await numbersOf(page), [], route)
  }
})

test('a locale is a book of its own', async ({open}) => {
  const page = await open('de/moon')
  assert.equal((await sidebarOf(page)).slice(1, 7), [
    '1 Kräfte',
    '1.1 Overview',
    '1.2 Der Mond',
    '1.3 Die Nordsee',
    '1.4 The Sun',
    '1.5 Resonance'
  ])
  assert.equal(await referencesOf(page), [
    'Abbildung 1.1 #fig:day',
    `Abschnitt 1.4.1 /sea/de/${sun}/#sec:spring`,
    `Abbildung 1.4 /sea/de/${sun}/#fig:neap`
  ])
})

test('an untranslated page has its numbers and links in each locale', async ({open}) => {
  const page = await open(`de/${sun}`)
  assert.equal(await textsOf(page, 'h1'), ['1.4 The Sun'])
  assert.equal(await numbersOf(page), ['1.4.1', '1.3', '1.4.2', '1.4'])
  assert.equal((await textsOf(page, 'starlight-toc a')).slice(1), [
    '1.4.1 Spring tides',
    '1.4.2 Neap tides'
  ])
  assert.equal(await referencesOf(page), ['Abbildung 1.1 /sea/de/moon/#fig:day'])
  assert.equal(await referencesOf(await open('de/forces/resonance/basins')), [
    `Abschnitt 1.4.1 /sea/de/${sun}/#sec:spring`,
    `Abbildung 1.3 /sea/de/${sun}/#fig:line`
  ])
})

test('a partial counts in place, unless several pages import it', async ({open}) => {
  assert.equal(await numbersOf(await open(sun)), ['1.3.1', '1.2', '1.3.2', '1.3'])
  assert.equal(await textsOf(await open('again'), 'figcaption'), ['Shown twice'])
})

test('a reference into a closed tab opens it, from its page and from another', async ({open}) => {
  for (const route of ['guides/currents', 'reference/glossary', 'de/guides/currents']) {
    const page = await open(route)
    const follow = async () => {
      await page.click('a.numbering-ref[href$="#tbl:metric"]')
      await page.waitForFunction(() => {
        const {top, height} = document.getElementById('tbl:metric')?.getBoundingClientRect() ?? {}
        return height > 0 && top > -1 && top < innerHeight
      })
      assert.equal(await textsOf(page, '[role=tab][aria-selected=true]'), ['Metric'])
    }
    await follow()
    // The address has the fragment already.
    await page.click('[role=tab] >> nth=0')
    await follow()
  }
})

test('every kind is numbered, and Starlight’s own features work', async ({open}) => {
  assert.equal(await textsOf(await open('guides/tides'), '.numbering-ref'), [
    'Predicting',
    'Figure 2.1',
    'Table 2.1',
    'Equation (2.1)',
    'Listing 2.1',
    'Theorem 2.1',
    '2(b)',
    'A',
    'Figure 1.1'
  ])
  for (const route of ['guides/tides', 'de/guides/tides']) {
    const page = await open(route)
    assert.equal(
      await textsOf(page, '.expressive-code :is(.title, mark), .starlight-aside__title'),
      ['tide.js', 'range', 'From the host']
    )
    assert.match(await page.getAttribute('figure img', 'src'), /^\/sea\/_astro\/tide.*\.webp$/)
    assert.is(await page.locator('.numbering-equation .katex').count(), 1)
    assert.not.match(await page.innerText('main'), /\{#|::/)
  }
  assert.match(await (await open('guides/currents')).innerText('main'), 'runs at 2 knots')
})

test('previews show targets on this page and on others', async ({open}) => {
  await checkPreviews(await open('guides/tides'), [
    {hover: 'a.numbering-ref[href="#tbl:times"]', shows: 'Table 2.1'},
    {hover: 'a.numbering-ref[href$="#fig:day"]', shows: 'Half a day'},
    {click: '.pagination-links [rel=next]', reloads: true},
    {hover: 'a.numbering-ref[href="#tbl:metric"]', shows: 'km/h'}
  ])
})

test('axe finds nothing in our markup, and nothing overflows', ({open}) =>
  checkLooks(open, 'guides/tides', 'starlight'))

test('there are no console errors', ({errors}) => assert.equal(errors, []))

test('a warm build renders only an edited page, and all that a new figure moves', async ({
  site,
  open
}) => {
  const files = {
    [`${docs}/broken.md`]: broken,
    [`${docs}/broken-too.mdx`]: broken,
    [moon]: withFigure
  }
  await withFiles(site, files, async () => {
    const placesIn = (log) => messagesIn(log).map((line) => /broken.*?:\d+:\d+/.exec(line)?.[0])
    assert.equal(placesIn(site.build()), ['broken.md:7:5', 'broken-too.mdx:7:5'])
    for (const route of [sun, 'guides/tides', 'news'])
      assert.is((await textsOf(await open(route), '.numbering-ref')).at(-1), 'Figure 1.2', route)

    site.edit(moon, (text) => `${text}\nAnd a sentence.\n`)
    // Astro caches no MDX, and a page from its cache prints nothing.
    assert.equal(placesIn(site.build()), ['broken-too.mdx:7:5'])
    assert.match(site.read('dist/moon/index.html'), 'And a sentence.')
  })
})

test('the dev server follows edits on untouched pages, in each language', (context) =>
  withDevServer(context, async (browse) => {
    const {site} = context
    const basins = await browse('forces/resonance/basins')
    const mdx = await browse(sun)
    const german = await browse('de/moon')
    const untranslated = await browse(`de/${sun}`)
    assert.ok((await sidebarOf(mdx)).includes('Storm surges'))

    const undos = [addFigure(site), addFigure(site, `${docs}/de/forces/00-nordsee.md`)]
    await shows(basins, referencesOf, `Figure 1.3 /sea/${sun}/#fig:line`)
    await shows(mdx, referencesOf, 'Figure 1.2 /sea/moon/#fig:day')
    await shows(mdx, numbersOf, '1.4')
    await shows(german, referencesOf, `Abbildung 1.5 /sea/de/${sun}/#fig:neap`)
    await shows(untranslated, numbersOf, '1.5')
    assert.equal(await numbersOf(untranslated), ['1.4.1', '1.4', '1.4.2', '1.5'])
    for (const undo of undos) undo()

    const first = {[`${docs}/forces/first.mdx`]: titled('First', '', 'sidebar: {order: 0}\n')}
    // This tab is still loading when the page is removed, so it misses Vite's call to reload.
    let finishLoading
    const loading = new Promise((resolve) => {
      finishLoading = resolve
    })
    await mdx.route('**/@vite/client', (route) => loading.then(() => route.continue()))
    await withFiles(site, first, async () => {
      await shows(mdx, sidebarOf, '1.4 The Sun')
      await shows(basins, referencesOf, `Section 1.4.1 /sea/${sun}/#sec:spring`)
    })
    await shows(basins, referencesOf, `Section 1.3.1 /sea/${sun}/#sec:spring`)
    finishLoading()
    await shows(mdx, (page) => textsOf(page, 'h1'), '1.3 The Sun')
    await shows(mdx, numbersOf, '1.3.1')
  }))

const onUnified = (text) =>
  `import {unified} from '@astrojs/markdown-remark'
import rehypeKatex from 'rehype-katex'
import remarkMath from 'remark-math'
${text.replace(/satteri\(\{.*\}\)/, 'unified({remarkPlugins: [remarkMath], rehypePlugins: [rehypeKatex]})')}`

test('unified gives the same numbers and links, and a draft does not fail `strict`', async ({
  site,
  open
}) => {
  const routes = [sun, `de/${sun}`, 'guides/tides', 'de/forces/resonance/basins', 'de/moon']
  const read = async () => {
    assert.equal(messagesIn(site.build()), [])
    const pages = await Promise.all(routes.map((route) => open(route)))
    return Promise.all(
      pages.flatMap((page) => [sidebarOf, numbersOf, referencesOf].map((of) => of(page)))
    )
  }
  const expected = await read()
  const change = (text) => onUnified(text).replace('numbering({', 'numbering({strict: true, ')
  await withFiles(site, {[config]: change}, async () => assert.equal(await read(), expected))
})

test('a group can be the book, with parts, the site’s own ids and `.html` addresses', ({
  site,
  open
}) => {
  const names = ['b/10', 'b/9', 'b', 'b/Z z', 'b/deep/x', 'a/index', 'a/é', 'a/f', '_c/x']
  const files = {
    ...Object.fromEntries(
      names.map((name) => [`${docs}/forces/${name}.md`, titled(name, ':ref[fig:day]')])
    ),
    [`${docs}/forces/a/hidden.md`]: titled('Hidden', '## Out', 'sidebar: {hidden: true}\n'),
    'src/content.config.js': (text) =>
      text.replace(
        'docsLoader()',
        "docsLoader({generateId: ({entry, data}) => data.slug ?? entry.replace(/\\.mdx?$/, '')})"
      ),
    [config]: (text) =>
      withOptions("{book: {sidebar: 'Forces', parts: true}}")(text).replace(
        'base:',
        "build: {format: 'file'}, base:"
      )
  }
  return withFiles(site, files, async () => {
    assert.not.match(site.build(), 'sidebar-order')
    const page = await open('news.html?')
    await page.click('a.numbering-ref')
    await page.waitForURL('**/sea/moon.html#fig:day')
    assert.equal(await sidebarOf(page), [
      'Preface',
      'Forces',
      '1 Overview',
      '2 The Moon',
      'Part I: _c',
      '3 _c/x',
      '4 The Sun',
      'Part II: a',
      '5 a/é',
      '6 a/f',
      '7 a/index',
      'Part III: b',
      '8 b',
      '9 b/10',
      '10 b/9',
      '11 deep',
      '11.1 b/deep/x',
      '12 b/Z z',
      'Part IV: Resonance',
      '13 Basins',
      'Guides',
      'Reading the tide',
      'Streams',
      'Reference',
      'Glossary'
    ])
    assert.match(site.read('dist/forces/Resonance/basins.html'), '/sea/forces/02-The%20Sun.html#')
    assert.match(site.read('dist/de/moon.html'), 'Teil')
  })
})

test('without `book` each page is an article, in which Pandoc’s syntax can be read', ({
  site,
  open
}) => {
  const files = {
    [config]: withOptions('{pandoc: true}'),
    [`${docs}/anchors.md`]: anchors(''),
    [`${docs}/own-anchors.md`]: anchors('numbering: false\n'),
    [`${docs}/pandoc.md`]: titled(
      'Pandoc',
      '![A wave](../../assets/tide.png){#fig:a}\n\nSee @fig:a.'
    )
  }
  return withFiles(site, files, async () => {
    site.build()
    const page = await open(sun)
    assert.equal(await textsOf(page, 'h1'), ['The Sun'])
    assert.equal(await numbersOf(page), ['1', '1', '2', '2'])
    assert.equal(await textsOf(await open('again'), 'figcaption'), ['Shown twice'])
    assert.equal(await referencesOf(await open('pandoc')), ['Figure 1 #fig:a'])
    await checkAnchors(open)
  })
})

test('a broken reference fails `strict`, and a wrong option names the right ones', async ({
  site
}) => {
  const stops = (files, message) =>
    withFiles(site, files, () => {
      const {status, log} = site.tryBuild()
      assert.is.not(status, 0)
      assert.match(log, message)
    })
  await stops(
    {[config]: withOptions('{book: true, strict: true}'), [`${docs}/broken.md`]: broken},
    /broken\.md:7:5.*`strict` is on/s
  )
  await stops({[config]: withOptions("{book: {sidebar: 'Guide'}}")}, /`book.sidebar`.*`Guides`/)
})

test('the Astro integration serves Starlight too, with real addresses and live pages', (context) => {
  const {site, open} = context
  const book = "{root: 'src/content/docs', chapters: ['forces/0*', 'forces/*/*'], href: '/{path}/'}"
  const asIntegration = (text) =>
    text
      .replace('remark-numbering/starlight', 'remark-numbering/astro')
      .replace(/plugins: \[numbering.*/, '')
      .replace('integrations: [', `integrations: [numbering({book: ${book}, preview: true}),`)
  return withFiles(site, {[config]: asIntegration}, async () => {
    site.build()
    const page = await open(sun)
    assert.equal(await referencesOf(page), ['Figure 1.1 /sea/moon/#fig:day'])
    await checkPreviews(page, [{hover: 'a.numbering-ref', shows: 'Half a day'}])
    assert.equal((await textsOf(await open('de/moon'), '.numbering-ref'))[0], 'Abbildung 1.1')

    await withDevServer(context, async (browse) => {
      const basins = await browse('forces/resonance/basins')
      await shows(basins, referencesOf, `Section 2.1 /sea/${sun}/#sec:spring`)
      site.edit(`${docs}/forces/02-The Sun.mdx`, (text) =>
        text.replace('## Spring', '## New\n\n$&')
      )
      await shows(basins, referencesOf, `Section 2.2 /sea/${sun}/#sec:spring`)
    })
  })
})

test.run()
