import {mkdirSync} from 'node:fs'
import axe from 'axe-core'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {attributesOf, launchBrowser, textsOf} from './browser.js'
import {writeFiles} from './folder.js'
import {eventually} from './site.js'

const headings = [
  'Don\'t "panic"',
  'Café & `code`',
  'Again',
  'Again',
  '4K at 10:30',
  'A -- B',
  '*Very* [linked](https://example.com)'
]
export const anchors = (matter) =>
  `---\ntitle: Anchors\n${matter}---\n\n${headings.map((title) => `## ${title}\n\n`).join('')}`
export const broken = '---\ntitle: Broken\n---\n\nFine.\n\nSee :ref[nowhere].\n'
const markup = `---
title: Markup
numbering:
  headings: <u>1
localization:
  std:
    en:
      section: <b>Part</b>
      chapter: <b>Part</b>
---

## One {#one}

## Two :ref[one] :localize[std:section]
`

/**
 * The checks that every host must pass. `host` says how to set the site up, where its pages go,
 * and how its own contents, optimized images and highlighted code look.
 */
export function hostSuite(name, host) {
  const test = suite(name)

  // A test and not a hook, as uvu hides what a hook throws.
  test('the site installs, builds and is served', async (context) => {
    context.site = host.create()
    writeFiles(context.site.folder, {
      [host.fileOf('anchors.md')]: anchors(''),
      [host.fileOf('own-anchors.md')]: anchors('numbering: false\n'),
      [host.fileOf('broken.md')]: broken,
      [host.fileOf('broken-too.mdx')]: broken,
      [host.fileOf('markup.md')]: markup
    })
    context.log = context.site.build()
    context.server = await host.serve(context.site)
    await startBrowsing(context)
  })

  closeAfter(test)

  test('every kind is numbered', async ({open}) => {
    const page = await open('tides')
    assert.equal([...new Set(await attributesOf(page, '[data-number]', 'data-kind'))].sort(), [
      'code',
      'equations',
      'figures',
      'footnotes',
      'headings',
      'lists',
      'tables',
      'tasks',
      'theorems'
    ])
    assert.equal(await textsOf(page, '.numbering-ref'), [
      'Section 1.1',
      'Figure 1.1',
      'Table 1.1',
      'Equation (1)',
      'Listing 1',
      'Theorem 1',
      '2(b)',
      'A'
    ])
    assert.equal(await textsOf(page, '[data-footnote-ref], .numbering-box > .numbering-title'), [
      'i',
      'Warning'
    ])
    assert.match(await page.innerText('main'), /10:30.*10:30/s)
    assert.not.match(await page.innerText('main'), /\{#|::/)
  })

  test('ids and expressions work in MDX', async ({open}) => {
    assert.match(
      (await textsOf(await open('currents'), 'main')).join(),
      'runs at 2 knots: see Section 1 and Figure 1.1.'
    )
  })

  test('the contents show the numbers, and markup in them stays text', async ({open}) => {
    const entries = await textsOf(await open('tides'), host.contents)
    assert.equal(
      entries.filter((text) => /^\d/.test(text)),
      ['1 Watching', '1.1 Predicting', '2 Walking out']
    )
    const page = await open('markup')
    assert.equal(await textsOf(page, 'main h2'), [
      '<u>1 One',
      '<u>2 Two <b>Part</b> <u>1 <b>Part</b>'
    ])
    assert.equal(await textsOf(page, 'u, a b, h2 b'), [])
  })

  test('heading anchors are those that the host makes itself', async ({open}) => {
    await checkAnchors(open)
  })

  test('clicking a reference lands on its target', async ({open}) => {
    const page = await open('tides')
    const hrefs = await attributesOf(page, 'a.numbering-ref', 'href')
    assert.ok(hrefs[0].endsWith('#sec:My.x'))
    for (const [index, href] of hrefs.entries()) {
      await page.locator('a.numbering-ref').nth(index).click()
      await page.waitForFunction((id) => {
        const {top} = document.getElementById(id).getBoundingClientRect()
        return location.hash === `#${id}` && top > -1 && top < innerHeight
      }, href.split('#')[1])
    }
  })

  test('images are still optimized, code highlighted and math typeset', async ({open}) => {
    const page = await open('tides')
    assert.match(await page.getAttribute('figure img', 'src'), host.optimizedImage)
    assert.ok((await page.locator(`figure[data-kind=code] ${host.highlightedToken}`).count()) > 3)
    assert.is(await page.locator('.numbering-equation .katex').count(), 1)
  })

  test('axe finds nothing in our markup, and nothing overflows, in light, dark and on a phone', async ({
    open
  }) => {
    await checkLooks(open, 'tides', name)
  })

  test('a reference leads to another page of the book', async ({open}) => {
    const page = await open('book/sun')
    assert.equal(await textsOf(page, 'main h2[data-number], .numbering-ref'), [
      '2.1 Spring tides',
      'Figure 1.1'
    ])
    await page.click('.numbering-ref')
    await page.waitForFunction(
      () => location.pathname.includes('moon') && document.getElementById('fig:day')
    )
  })

  host.addTests?.(test)

  test('there are no console or hydration errors', ({errors}) => assert.equal(errors, []))

  test('a broken reference is printed once, with its file and line', ({log}) => {
    const lines = log.split('\n').filter((line) => line.includes('[remark-numbering:'))
    assert.is(lines.length, 2, log)
    for (const file of ['broken.md', 'broken-too.mdx'])
      assert.ok(
        lines.some((line) => line.includes(`${host.fileOf(file)}:7:5: `)),
        log
      )
  })

  test('with a warm cache, untouched pages follow a new figure on another', async (context) => {
    const {site, open} = context
    context.server.close()
    writeFiles(site.folder, {
      [host.fileOf('book/tide.md')]: '---\ntitle: Last\n---\n\nSee :ref[fig:day].'
    })
    site.build()
    addFigure(site, host)
    site.build()
    context.server = await host.serve(site)
    for (const route of ['book/sun', 'book/tide'])
      assert.equal(await textsOf(await open(route), '.numbering-ref'), ['Figure 1.2'], route)
  })

  if (host.serveDev) {
    test('the dev server refreshes an untouched page', async ({site, open}) => {
      const server = await host.serveDev(site)
      try {
        const page = await open('book/sun', {}, server)
        const shows = (label) =>
          eventually(label, async () => (await textsOf(page, '.numbering-ref'))[0] === label)
        await shows('Figure 1.2')
        addFigure(site, host)
        await shows('Figure 1.3')
      } finally {
        server.close()
      }
    })
  }

  test('`strict` fails the build', ({site}) => {
    const undo = site.edit(...host.makeStrict)
    const {status, log} = site.tryBuild()
    undo()
    assert.is.not(status, 0)
    assert.match(log, '`strict` is on')
  })

  host.addLastTests?.(test)
  test.run()
}

export function addFigure(site, host) {
  site.edit(host.fileOf('book/moon.md'), (text) =>
    text.replace('## Pull\n', '## Pull\n\n:::figure[New]\nText\n:::\n')
  )
}

/** Gives a suite's context `open(route)`, for pages of its `server`, and their `errors`. */
export async function startBrowsing(context) {
  context.browser = await launchBrowser()
  context.errors = []
  context.open = async (route, options, {url} = context.server) => {
    const page = await context.browser.newPage({
      viewport: {width: 1400, height: 500},
      reducedMotion: 'reduce',
      ...options
    })
    page.on('pageerror', (error) => context.errors.push(String(error)))
    page.on('console', (message) => {
      if (message.type() === 'error' && !message.location().url.endsWith('/favicon.ico'))
        context.errors.push(message.text())
    })
    await page.goto(`${url}/${route}/`, {waitUntil: 'networkidle'})
    // On a busy machine the network can be idle before the page has been parsed.
    await page.waitForLoadState('load')
    return page
  }
}

export function closeAfter(test) {
  test.after.each(async ({browser}) => {
    for (const context of browser?.contexts() ?? []) await context.close()
  })

  test.after(async ({browser, server}) => {
    await browser?.close()
    server?.close()
  })
}

/** Compares the pages `anchors` and `own-anchors`. */
export async function checkAnchors(open) {
  const [ours, theirs] = [await open('anchors'), await open('own-anchors')]
  assert.is(await ours.locator('h2[data-number]').count(), headings.length)
  assert.is(await theirs.locator('h2[data-number]').count(), 0)
  assert.equal(
    await attributesOf(ours, 'main h2', 'id'),
    await attributesOf(theirs, 'main h2', 'id')
  )
}

export async function checkLooks(open, route, name) {
  const looks = {
    light: {},
    dark: {colorScheme: 'dark'},
    phone: {viewport: {width: 360, height: 700}}
  }
  for (const [look, options] of Object.entries(looks)) {
    const page = await open(route, options)
    await page.evaluate(axe.source)
    // Highlighters and their colours are the host's.
    const scope = {
      include: ['[data-kind], [class*="numbering-"]'],
      exclude: ['figure[data-kind=code] > :not(figcaption)']
    }
    const {violations} = await page.evaluate((context) => window.axe.run(context), scope)
    assert.equal(
      violations.flatMap(({id, nodes}) => nodes.map(({html}) => `${id}: ${html}`)),
      [],
      look
    )
    assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), look)
    if (!process.env.SCREENSHOTS) continue
    mkdirSync(process.env.SCREENSHOTS, {recursive: true})
    await page.screenshot({
      path: `${process.env.SCREENSHOTS}/${name}-${look}.png`,
      fullPage: true
    })
  }
}
