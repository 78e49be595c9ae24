// The example site, built once for both locales, then edited, then under the dev server.
import {mkdirSync, rmSync} from 'node:fs'
import axe from 'axe-core'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {attributesOf, launchBrowser, textsOf} from '../support/browser.js'
import {addBookTests} from '../support/docusaurus-books.js'
import {addSetupTests, config, extraFiles} from '../support/docusaurus-setups.js'
import {writeFiles} from '../support/folder.js'
import {checkPreviews} from '../support/preview-check.js'
import {eventually, Site} from '../support/site.js'
import {checkPages} from '../support/versions.js'

const test = suite('docusaurus')
const refs = 'main .numbering-ref'
const labels = 'main figcaption .numbering-label'
const moon = 'docs/02-causes/01-moon.md'
const addFigure = (text) => text.replace('\n![', '\n:::figure[New]\nText\n:::\n\n![')
const description = (page) => page.getAttribute('meta[name=description]', 'content').then(spaced)
const spaced = (text) => text.replace(/\s/g, ' ')

async function sidebarOf(page) {
  const closed = page.locator('.menu__list-item--collapsed > div > [aria-expanded=false]')
  while ((await closed.count()) > 0) await closed.first().click()
  return textsOf(page, '.theme-doc-sidebar-menu .menu__link')
}

function isInView(page, id) {
  return page.waitForFunction((name) => {
    const {top, left} = document.getElementById(name)?.getBoundingClientRect() ?? {}
    return (
      decodeURIComponent(location.hash) === `#${name}` && left > 0 && top > -1 && top < innerHeight
    )
  }, id)
}

// A test and not a hook, as uvu hides what a hook throws.
test('the site installs, builds and is served', async (context) => {
  const site = new Site('docusaurus')
  writeFiles(site.folder, extraFiles)
  site.edit(config, (text) =>
    text.replace('docs: {', "docs: {admonitions: {keywords: ['example', 'remark']},")
  )
  // In a folder named for the base path.
  context.build = (...args) => site.build('--out-dir', 'build/tides', ...args)
  context.site = site
  context.log = context.build()
  context.server = await site.serveFolder('build')
  context.browser = await launchBrowser()
  context.errors = []
  context.open = async (route, options, {url} = context.server) => {
    const page = await context.browser.newPage({
      viewport: {width: 1400, height: 500},
      reducedMotion: 'reduce',
      ...options
    })
    page.setDefaultNavigationTimeout(180_000)
    page.on('pageerror', (error) => context.errors.push(String(error)))
    page.on('console', (message) => {
      if (message.type() === 'error' && !message.location().url.endsWith('/favicon.ico'))
        context.errors.push(message.text())
    })
    await page.goto(`${url}/tides/${route}`)
    await page.waitForSelector('html[data-has-hydrated=true] main')
    return page
  }
})

test.after.each(async ({browser}) => {
  for (const context of browser?.contexts() ?? []) await context.close()
})

test.after(async ({browser, server}) => {
  await browser?.close()
  server?.close()
})

test('the sidebar is the outline, without the draft and the unlisted page', async ({open}) => {
  assert.equal(await sidebarOf(await open('docs/')), [
    'Preface',
    '1 Watching the water',
    '2 Causes',
    '2.1 The Moon',
    '2.2 The Sun',
    '2.3 Local effects',
    '2.3.1 Narrow bays',
    '2.3.2 Storms',
    '3 Currents',
    '3.1 Rip currents',
    'Reference',
    'A Glossary',
    'B Units'
  ])
})

test('a page’s number shows once in its title, `<title>`, breadcrumbs and previous/next', async ({
  open
}) => {
  const pages = {
    'docs/': ['Preface', 'Preface', '1 Watching the water'],
    'docs/shore': ['1 Watching the water', '1 Watching the water', 'Preface|2 Causes'],
    'docs/category/causes': ['2 Causes', '2 Causes', '1 Watching the water|2.1 The Moon'],
    'docs/causes/moon': ['2.1 The Moon', '2 Causes|2.1 The Moon', '2 Causes|2.2 The Sun'],
    'docs/causes/sun': [
      '2.2 The Sun and its share',
      '2 Causes|2.2 The Sun',
      '2.1 The Moon|2.3.1 Narrow bays'
    ],
    'docs/currents/': ['3 Currents', '3 Currents', '2.3.2 Storms|3.1 Rip currents'],
    'docs/reference/units': ['B Units', 'Reference|B Units', 'A Glossary']
  }
  for (const [route, [title, crumbs, neighbours]] of Object.entries(pages)) {
    const page = await open(route)
    assert.equal(await textsOf(page, 'h1'), [title])
    assert.is(await page.title(), `${title} | Tides`)
    assert.is((await textsOf(page, '.breadcrumbs__item')).slice(1).join('|'), crumbs)
    assert.is((await textsOf(page, '.pagination-nav__label')).join('|'), neighbours)
  }
})

test('cards have numbers, and descriptions and feeds no raw syntax', async ({open, site}) => {
  const page = await open('docs/category/causes')
  assert.equal(await textsOf(page, '.card h2 [class*=cardTitleText]'), [
    '2.1 The Moon',
    '2.2 The Sun',
    '2.3 Local effects'
  ])
  const first =
    'The Moon raises the two bulges in Figure 2.1. The Earth turns under them, which gives the curve in Figure 1.1.'
  assert.equal((await textsOf(page, '.card p')).slice(0, 2), [
    first,
    'At new and full moon the Sun adds to the bulges in Figure 2.1.'
  ])
  assert.is(await description(await open('docs/causes/moon')), first)
  const post = 'This week the bulges in Figure 2.1 are at their largest: see Table 1.'
  assert.is(await description(await open('blog/equinox')), post)
  assert.match(spaced(site.read('build/tides/blog/rss.xml')), `<description><![CDATA[${post}`)
  assert.is(await (await open('docs/ids')).title(), 'Top | Tides')
})

test('every kind is numbered, and the host’s features still work', async ({open}) => {
  const page = await open('docs/shore')
  assert.equal(await textsOf(page, refs), [
    'Section 1.1.1',
    'Figure 1.1',
    'Table 1.1',
    'Equation (1.1)',
    'Listing 1.1',
    'Theorem 1.1',
    '2(b)',
    'A'
  ])
  assert.equal(await textsOf(page, '.theme-doc-toc-desktop a'), [
    '1.1 Measuring',
    '1.1.1 Predicting',
    '1.2 Walking out'
  ])
  assert.equal(await attributesOf(page, 'main h2[data-number]', 'id'), ['measuring', 'walking-out'])
  assert.equal(
    await textsOf(
      page,
      '[data-footnote-ref], [class^=codeBlockTitle], .numbering-box > .numbering-title, [class^=admonitionHeading]'
    ),
    ['i', 'tide.js', 'Warning', 'From the host']
  )
  assert.match(await page.innerText('main'), /10:30.*10:30/s)
  assert.not.match(await page.innerText('main'), /\{#|::/)
  assert.match(await page.getAttribute('figure img', 'src'), /^data:image\/png/)
  assert.ok((await page.locator('figure[data-kind=code] .token').count()) > 3)
  assert.is(await page.locator('.numbering-equation .katex').count(), 1)
  for (const [index, href] of (await attributesOf(page, refs, 'href')).entries()) {
    await page.locator(refs).nth(index).click()
    await isInView(page, href.split('#')[1])
  }
})

test('heading ids are the host’s own, and markup in a number stays text', async ({open}) => {
  const [ours, theirs] = [await open('docs/anchors'), await open('docs/own-anchors')]
  assert.is(await ours.locator('h2[data-number]').count(), 7)
  assert.is(await theirs.locator('h2[data-number]').count(), 0)
  assert.equal(await attributesOf(ours, 'h2', 'id'), await attributesOf(theirs, 'h2', 'id'))
  assert.is((await textsOf(ours, '.theme-doc-toc-desktop a'))[2], '<u>3 Again')
  assert.is(await ours.locator('u').count(), 0)
  const page = await open('docs/ids')
  assert.equal(await attributesOf(page, 'h1 [id], main h2', 'id'), ['sec:top', 'a/b', 'b.C'])
})

test('a doc id works in `:ref`, and links have the real addresses', async ({open}) => {
  const preface = await open('docs/')
  assert.equal(await textsOf(preface, `main h2, ${refs}`), [
    'How to read this',
    'Chapter 1',
    'Section 3.1',
    'Appendix A'
  ])
  await preface.click(refs)
  await preface.waitForURL('**/tides/docs/shore')

  const page = await open('docs/causes/local effects/storms')
  assert.equal(await textsOf(page, refs), ['Definition 2.1'])
  await page.click(refs)
  await isInView(page, 'resonance')
  assert.equal(await textsOf(page, 'h1'), ['2.3.1 Narrow bays'])
})

test('a category is a target, which leads to its generated index or its first page', ({site}) => {
  const refersTo = (labels, base) => ({
    [refs]: labels,
    [`${refs}@href`]: [`${base}/category/causes`, `${base}/causes/local effects/narrow bays`]
  })
  checkPages(site, {
    'build/tides/docs/groups/index.html': refersTo(['Chapter 2', 'Section 2.3'], '/tides/docs'),
    'build/tides/de/docs/groups/index.html': refersTo(
      ['Kapitel 2', 'Abschnitt 2.3'],
      '/tides/de/docs'
    )
  })
})

test('the blog and the home page have no heading numbers, and refer into the book', async ({
  open
}) => {
  const home = await open('')
  assert.equal(await textsOf(home, 'main :is(h1, h2)'), ['Tides', 'Where to start'])
  assert.equal(await textsOf(home, refs), ['Chapter 1', 'Figure 2.1'])
  assert.equal(await textsOf(await open('blog/equinox'), 'main h2'), ['This week'])
  const list = await open('blog')
  assert.equal(await textsOf(list, refs), ['Figure 2.1', 'Table 1'])
  assert.equal(await attributesOf(list, refs, 'href'), [
    '/tides/docs/causes/moon#fig:bulges',
    '/tides/blog/equinox#tbl:week'
  ])
  assert.is(await list.locator('table').count(), 0)
})

test('a version is a book of its own, in the order of its typed sidebar', async ({open}) => {
  const page = await open('docs/1.0/sun')
  assert.equal(await sidebarOf(page), ['1 The Sun', 'Blog', '2 Nearer', '2.1 Moon'])
  assert.equal(await textsOf(page, `h1, ${refs}`), ['1 The Sun', 'Figure 2.1'])
  assert.equal(await attributesOf(page, refs, 'href'), ['/tides/docs/1.0/moon#fig:bulges'])
})

test('a locale is a book of its own, with its untranslated pages', async ({open}) => {
  const page = await open('de/docs/causes/sun')
  assert.equal(await textsOf(page, `h1, ${refs}`), ['2.2 The Sun and its share', 'Abbildung 2.2'])
  assert.equal(await attributesOf(page, refs, 'href'), ['/tides/de/docs/causes/moon#fig:bulges'])
  const sidebar = await sidebarOf(page)
  assert.equal(sidebar.slice(2, 4), ['2 Ursachen', '2.1 Der Mond'])
  assert.equal(sidebar.slice(-3), ['Anhang', 'A Glossary', 'B Units'])
  assert.equal(await textsOf(await open('de/blog/equinox'), refs), ['Abbildung 2.2', 'Tabelle 1'])
})

test('a partial is counted where one page imports it, and otherwise not', async ({open}) => {
  const page = await open('docs/currents/')
  assert.match(await page.innerText('main'), 'runs at 2 knots')
  assert.equal(await textsOf(page, 'figure[data-kind=tables] figcaption'), [
    'Table 3.1: Speeds through the flood',
    'Beach flags',
    'Table 3.2: Slack water'
  ])
  const rips = await open('docs/currents/rips')
  assert.equal(await textsOf(rips, `${refs}, figcaption`), [
    'Table 3.1',
    'Figure 3.2',
    'Table 3.2',
    'Beach flags'
  ])
  await rips.click(refs)
  await isInView(rips, 'tbl:speeds')
  assert.equal(await textsOf(await open('docs/outside'), 'main em'), ['From outside the docs'])
})

test('a reference into a closed tab or `details` opens it', async ({open}) => {
  const follow = async (route, id) => {
    const page = await open(route)
    await page.click(`${refs}[href$="${id}"]`)
    await isInView(page, id)
  }
  await follow('docs/currents/', 'fig:ebb')
  await follow('docs/currents/rips', 'fig:ebb')
  await follow('docs/currents/rips', 'tbl:slack')
  await isInView(await open('docs/currents/#fig:ebb'), 'fig:ebb')
})

test('the site’s own admonitions stay its own', async ({open}) => {
  const page = await open('docs/outside')
  assert.equal(await textsOf(page, '.markdown [class^=admonitionHeading]'), ['Mine', 'Also mine'])
  assert.equal(await attributesOf(page, 'main [data-kind]', 'data-kind'), ['lemmas'])
})

test('`preview` shows targets, on this page and on others', async ({open}) => {
  await checkPreviews(await open('docs/causes/moon', {viewport: {width: 1400, height: 800}}), [
    {hover: `${refs}[href$="fig:tide"]`, shows: 'Figure 1.1: The height of the water'},
    {click: `${refs}[href$="sun"]`},
    {hover: `${refs}[href$="fig:bulges"]`, shows: 'One bulge faces the Moon'}
  ])
})

test('axe finds nothing in our markup, and nothing overflows, in light, dark and on a phone', async ({
  open
}) => {
  const looks = {
    light: {},
    dark: {colorScheme: 'dark'},
    phone: {viewport: {width: 360, height: 700}}
  }
  for (const [look, options] of Object.entries(looks)) {
    const page = await open('docs/shore', options)
    await page.evaluate(axe.source)
    // Highlighters and their colours are the host's.
    const scope = {
      include: ['[data-kind], [class*="numbering-"]'],
      exclude: ['figure[data-kind=code] > :not(figcaption)']
    }
    const {violations} = await page.evaluate((context) => window.axe.run(context), scope)
    const found = violations.flatMap(({id, nodes}) => nodes.map(({html}) => `${id}: ${html}`))
    assert.equal(found, [], look)
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), look)
    assert.is(await page.$eval('figcaption', (node) => getComputedStyle(node).textAlign), 'center')
    if (!process.env.SCREENSHOTS) continue
    mkdirSync(process.env.SCREENSHOTS, {recursive: true})
    await page.screenshot({
      path: `${process.env.SCREENSHOTS}/docusaurus-${look}.png`,
      fullPage: true
    })
  }
})

test('there are no console or hydration errors', ({errors}) => assert.equal(errors, []))

test('a broken reference is printed once, with its file and line, and a draft’s is not', ({
  log
}) => {
  const lines = log.split('\n').filter((line) => line.includes('[remark-numbering:'))
  assert.is(lines.length, 1, log)
  assert.match(lines[0], 'docs/broken.md:7:5: ')
})

test('with a warm cache, untouched pages follow a new figure and a new order', async (context) => {
  const {site, open} = context
  site.edit(moon, addFigure)
  site.edit('docs/02-causes/_category_.json', (text) => text.replace('{', '{"position": 0.5, '))
  context.build('--locale', 'en')
  const page = await open('docs/causes/sun')
  assert.equal(await textsOf(page, `h1, ${refs}`), ['1.2 The Sun and its share', 'Figure 1.2'])
  assert.match(await description(page), 'Figure 1.2')
  assert.equal(await textsOf(await open('blog/equinox'), refs), ['Figure 1.2', 'Table 1'])
  assert.equal((await textsOf(await open('docs/currents/'), labels)).slice(0, 1), ['Figure 3.1'])
})

async function underDevServer({site, open}, {args = [], env}, route, steps) {
  const usual = site.env
  site.env = {...usual, ...env}
  const server = await site.serveScript('start', '--host', '--no-open', ...args)
  site.env = usual
  try {
    const page = await open(route, {}, server)
    const selector = `.menu__link--active[aria-current=page], h1, ${refs}`
    await steps((expected) =>
      eventually(expected, async () => (await textsOf(page, selector)).join('|') === expected)
    )
  } finally {
    server.close()
  }
}

test('the dev server follows edits in `.md` and `.mdx`, and new and removed pages', (context) =>
  underDevServer(context, {}, 'docs/causes/sun', async (shows) => {
    const {site} = context
    const added = 'docs/02-causes/00-gravity.mdx'
    await shows('1.2 The Sun|1.2 The Sun and its share|Figure 1.2')
    site.edit(moon, addFigure)
    await shows('1.2 The Sun|1.2 The Sun and its share|Figure 1.3')
    writeFiles(site.folder, {[added]: '# Gravity\n\n![A](../img/tide.png "B")\n'})
    await shows('1.3 The Sun|1.3 The Sun and its share|Figure 1.4')
    site.edit(added, addFigure)
    await shows('1.3 The Sun|1.3 The Sun and its share|Figure 1.5')
    rmSync(`${site.folder}/${added}`)
    await shows('1.2 The Sun|1.2 The Sun and its share|Figure 1.3')
  }))

test('the dev server follows edits in a translation, also when `NODE_ENV` is `test`', (context) =>
  underDevServer(
    context,
    {args: ['--locale', 'de'], env: {NODE_ENV: 'test'}},
    'de/docs/causes/sun',
    async (shows) => {
      await shows('1.2 The Sun|1.2 The Sun and its share|Abbildung 1.2')
      context.site.edit(
        moon.replace('docs', 'i18n/de/docusaurus-plugin-content-docs/current'),
        addFigure
      )
      await shows('1.2 The Sun|1.2 The Sun and its share|Abbildung 1.3')
    }
  ))

addSetupTests(test, sidebarOf)
addBookTests(test)
test.run()
