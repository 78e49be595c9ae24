import {once} from 'node:events'
import {mkdirSync, readFileSync} from 'node:fs'
import {createServer} from 'node:http'
import {createRequire} from 'node:module'
import path from 'node:path'
import {gzipSync} from 'node:zlib'
import rehypeKatex from 'rehype-katex'
import rehypeMathjax from 'rehype-mathjax'
import rehypeNumbering from 'remark-numbering/rehype'
import sirv from 'sirv'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {launchBrowser} from '../support/browser.js'
import {repository} from '../support/folder.js'
import {assertSound, checkPreviews, hoverPreview, previewOf} from '../support/preview-check.js'
import {render} from '../support/render.js'

const script = readFileSync(`${repository}dist/preview.js`, 'utf8')
const styles = readFileSync(`${repository}dist/style.css`, 'utf8')
const katex = createRequire(createRequire(import.meta.url).resolve('rehype-katex')).resolve('katex')

const article = `# Tides {#tides}

See :ref[moon], :ref[bay], :ref[winds], :ref[pull], :ref[ebb], :ref[rise], :ref[sum] and :ref[step].[^n]

## The Moon {#moon}

![Bay](bay.svg "The bay at noon") {#bay}

It pulls the *sea*.

It also shines.

## Empty {#empty}

## Data

| Day | Knots |
| --- | ----- |
${'| Monday | 12 |\n'.repeat(40)}"Winds" {#winds}

$$ {#pull}
F = G \\frac{m M}{r^2}
$$

$$
\\begin{align} a &= 1 \\label{flow} \\\\ b &= 2 \\label{ebb} \\end{align}
$$

:::theorem[Rise]{#rise}
What falls will rise, as :ref[bay] shows.
:::

\`\`\`js "A sum" {#sum}
const sum = 1 + 2
\`\`\`

1. Wait. {#step}

Nothing is in :ref[empty].

[^n]: Twice a day.

    Nearly.
`
const numbering = {theorems: '1', code: '1', lists: '(a)', footnotes: '1'}
const typeset = (renderer, doclang = 'en') =>
  render(article, {doclang, numbering}, {rehype: [rehypeNumbering, renderer]}).html()
const whole = (body, {head = '', root = 'lang=en'} = {}) =>
  `<!doctype html><html ${root}><meta charset=utf-8><meta name=viewport content="width=device-width"><title>Page</title><style>${styles}</style>${head}<script type=module>${script}</script><main>${body}</main>`
const withKatex = '<link rel=stylesheet href=/katex.min.css>'
const ref = (href) => `<p><a class=numbering-ref title=Tip href="${href}">Reference</a></p>`
const to = (href) => `a[href="${href}"]`

const files = {
  '/book/tides/': whole(typeset(rehypeKatex), {head: withKatex}),
  '/book/tides/bay.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="600"><rect width="900" height="600" fill="#9cf"/><circle cx="450" cy="300" r="200" fill="#fc3"/></svg>',
  '/book/tides/dark': whole(typeset(rehypeKatex, 'he'), {
    root: 'lang=he dir=rtl',
    head: `${withKatex}<style>body{background:#123;color:#eee}a{color:#9cf}</style>`
  }),
  '/book/tides/mathjax': whole(typeset(rehypeMathjax)),
  '/book/hosts': whole(`<div><h1>Hosts</h1></div><nav><p>Menu</p></nav><div><p>Opening.</p>
    <div class=sl-heading-wrapper><h2 id=wrapped>Wrapped</h2><a href=#wrapped>Section titled</a></div><p>Under it.</p>
    <h2 id=größe>Size<a class=hash-link href=#größe>#</a></h2><p>Large.</p>
    <figure><a id=fig:a class=numbering-anchor></a><img alt="" srcset="tides/bay.svg 1x,tides/bay.svg?a,b 2x"><figcaption>Anchored</figcaption></figure>
    <figure id=drawing><svg id=chart width=20 height=20><style>#chart rect{fill:rgb(1,2,3)}</style><defs><rect id=box width=9 height=9 /></defs><use href=#box /></svg><figcaption>Drawn</figcaption></figure>
    <figure id=active><script>ran('script')</script><img alt="" src=tides/bay.svg onload="ran('handler')"><iframe srcdoc="<script>parent.ran('frame')</script>"></iframe>
    <site-island>Island</site-island><a href=" javascript:ran('link')">Link</a><style>main{display:none}</style></figure></div>`)
}

const requests = []
const katexFiles = sirv(path.dirname(katex))
function respond(request, response) {
  const {pathname, searchParams} = new URL(request.url, 'http://127.0.0.1')
  requests.push(request.headers.host + pathname)
  if (pathname === '/moved')
    return response.writeHead(302, {location: searchParams.get('to')}).end()
  if (!files[pathname]) return katexFiles(request, response)
  const type = pathname.endsWith('.svg') ? 'image/svg+xml' : 'text/html'
  response.writeHead(200, {'content-type': type, 'access-control-allow-origin': '*'})
  response.end(files[pathname])
}

const servers = [createServer(respond), createServer(respond)]
await Promise.all(servers.map((server) => once(server.listen(0, '127.0.0.1'), 'listening')))
const [site, otherSite] = servers.map((server) => `127.0.0.1:${server.address().port}`)
const browser = await launchBrowser()
const errors = []

test.after.each(async () => {
  for (const context of browser.contexts()) await context.close()
})

test.after(async () => {
  await browser.close()
  for (const server of servers) server.close().closeAllConnections()
})

async function open(route, options, before) {
  const page = await browser.newPage({viewport: {width: 900, height: 700}, ...options})
  page.on('pageerror', ({message}) => errors.push(message))
  if (before) await page.addInitScript(before)
  requests.length = 0
  await page.goto(`http://${site}${route}`)
  return page
}

function openWith(body, options, before) {
  files['/'] = whole(`<h1>Home</h1>${body}`)
  return open('/', options, before)
}

/** Waits for longer than it takes a preview to open or close. */
const linger = (page) => page.waitForTimeout(700)

async function screenshot(page, name) {
  if (!process.env.SCREENSHOTS) return
  mkdirSync(process.env.SCREENSHOTS, {recursive: true})
  await page.screenshot({path: `${process.env.SCREENSHOTS}/preview-${name}.png`})
}

test('it is at most 3 kB, can be inlined, and does nothing on a server', async () => {
  const size = gzipSync(script).length
  assert.ok(size <= 3000, `${size} bytes`)
  assert.not.match(script, /^import\b|<\/script|<!--/im)
  assert.equal(Object.keys(await import('remark-numbering/preview')), [])
})

test('each kind of target shows', async () => {
  await checkPreviews(await open('/book/tides/'), [
    {hover: to('#moon'), shows: /^1\.1 The MoonIt pulls the sea\.$/},
    {hover: to('#empty'), shows: /^1\.2 Empty$/},
    {hover: to('#bay'), shows: /^Figure 1\.1: The bay at noon$/},
    {hover: to('#winds'), shows: 'Table 1.1: Winds'},
    {hover: to('#pull'), shows: /^F=G.*\(1\)$/},
    {hover: to('#ebb'), shows: /\(2\).*\(3\)/},
    {hover: to('#rise'), shows: 'Theorem 1 (Rise). What falls'},
    {hover: to('#sum'), shows: 'const sum'},
    {hover: to('#step'), shows: /^\(a\) Wait\.$/},
    {hover: '[data-footnote-ref]', shows: /^ Twice a day\. Nearly\. $/}
  ])
})

test('the markup of hosts is understood, and each page is fetched once, on demand', async () => {
  const shown = {
    '/book/hosts': /^HostsOpening\.$/,
    '/book/hosts#wrapped': /^WrappedUnder it\.$/,
    '/book/hosts#größe': /^SizeLarge\.$/,
    '/book/hosts#fig:a': /^Anchored$/,
    '/moved?to=/book/tides/#bay': 'The bay at noon'
  }
  const page = await openWith(Object.keys(shown).map(ref).join(''))
  const fetches = () => requests.filter((address) => address.endsWith('/book/hosts')).length
  await linger(page)
  assert.is(fetches(), 0)
  await checkPreviews(
    page,
    Object.entries(shown).map(([href, shows]) => ({hover: to(href), shows}))
  )
  assert.is(fetches(), 1)
})

test('a drawing keeps its parts and styles, and a formula is legible without its stylesheet', async () => {
  const page = await openWith(
    ['/book/hosts#drawing', '/book/tides/mathjax#pull', '/book/tides/#ebb'].map(ref).join('')
  )
  const widthOf = (locator) =>
    locator.first().evaluate((node) => node.getBoundingClientRect().width)
  const drawing = await hoverPreview(page, 'a[href$=drawing]')
  assert.is(await widthOf(drawing.locator('use')), 9)
  assert.is(
    await drawing.locator('rect').evaluate((node) => getComputedStyle(node).fill),
    'rgb(1, 2, 3)'
  )
  assert.ok((await widthOf((await hoverPreview(page, 'a[href$=pull]')).locator('use'))) > 0)
  const formula = await hoverPreview(page, 'a[href$=ebb]')
  await screenshot(page, 'mathml')
  assert.is(await formula.locator('.katex-html').count(), 0)
  assert.ok((await widthOf(formula.locator('math'))) > 20)

  const styled = await open('/book/tides/')
  assert.is(await (await hoverPreview(styled, to('#pull'))).locator('.katex-html').count(), 1)
  await screenshot(styled, 'equation')
})

test('nothing from a fetched page runs or restyles this one', async () => {
  const page = await openWith(ref('/book/hosts#active'), {}, () => {
    window.calls = []
    window.ran = (what) => window.calls.push(what)
    customElements.define(
      'site-island',
      class extends HTMLElement {
        connectedCallback() {
          window.ran('island')
        }
      }
    )
  })
  const preview = await hoverPreview(page, '.numbering-ref')
  await linger(page)
  assert.match(await preview.textContent(), 'IslandLink')
  assert.is(await preview.locator('a').getAttribute('href'), '')
  assert.equal(await page.evaluate(() => window.calls), [])
  assert.ok(await page.isVisible('main'))
})

test('where a target cannot be had, the link is just a link', async () => {
  const elsewhere = `http://${otherSite}/book/hosts`
  const hrefs = [elsewhere, `/moved?to=${elsewhere}`, '/gone#a', '/book/tides/bay.svg', '#no', '#%']
  const page = await openWith(hrefs.map(ref).join(''))
  for (const href of hrefs) {
    await page.hover(to(href))
    await linger(page)
    assert.is(await previewOf(page).count(), 0, href)
    assert.is(await page.getAttribute(to(href), 'title'), 'Tip', href)
  }
  assert.equal(
    requests.filter((address) => address.startsWith(otherSite)),
    []
  )
})

test('it stays under the pointer, and leaves the page as it was', async () => {
  const page = await open('/book/tides/')
  const before = await page.content()
  const preview = await hoverPreview(page, to('#rise'))
  assert.is(await page.getAttribute(to('#rise'), 'title'), null)
  await preview.locator('.numbering-label').click()
  await preview.locator('a').hover()
  await linger(page)
  assert.match(await preview.textContent(), 'What falls')
  await page.mouse.move(0, 0)
  await preview.waitFor({state: 'detached'})
  const withoutTitles = (html) => html.replace(/ title="\w*"/g, '')
  assert.is(withoutTitles(await page.content()), withoutTitles(before))
  assert.is(await page.getAttribute(to('#rise'), 'title'), 'Rise')

  await (await hoverPreview(page, to('#rise'))).locator('a').click()
  await preview.waitFor({state: 'detached'})
  assert.ok(page.url().endsWith('/book/tides/#bay'))
})

test('the keyboard opens and closes it, and keeps its place', async () => {
  const page = await open('/book/tides/')
  await page.keyboard.press('Tab')
  await previewOf(page).getByText('The Moon').waitFor()
  await page.mouse.move(800, 5)
  await page.mouse.move(800, 690)
  await linger(page)
  assert.is(await previewOf(page).count(), 1)
  await page.keyboard.press('Tab')
  await previewOf(page).getByText('The bay').waitFor()
  await page.keyboard.press('Escape')
  await linger(page)
  assert.is(await previewOf(page).count(), 0)
  assert.is(await page.getAttribute(':focus', 'href'), '#bay')
})

test('a tap follows the link and shows nothing', async () => {
  const page = await open('/book/tides/', {hasTouch: true, isMobile: true})
  await page.tap(to('#moon'))
  await linger(page)
  assert.ok(page.url().endsWith('#moon'))
  assert.is(await previewOf(page).count(), 0)
})

test('it fits and covers no part of its link, on a phone and in a dark right-to-left page', async () => {
  const phone = {viewport: {width: 320, height: 560}}
  const looks = {
    light: ['', {}],
    phone: ['', phone],
    dark: ['dark', {}],
    'dark-phone': ['dark', phone]
  }
  for (const [look, [route, options]] of Object.entries(looks)) {
    const page = await open(`/book/tides/${route}`, options)
    for (const link of [to('#winds'), to('#bay'), `#rise ${to('#bay')}`]) {
      const preview = await hoverPreview(page, link)
      await assertSound(page)
      const [box, line] = [
        await preview.boundingBox(),
        await page.locator(link).first().boundingBox()
      ]
      assert.ok(box.y >= line.y + line.height || box.y + box.height <= line.y, `${look} ${link}`)
      for (const caption of await preview.locator('figcaption').all()) {
        const {y, height} = await caption.boundingBox()
        assert.ok(y + height <= box.y + box.height + 1, 'the caption of a long table is in view')
      }
      await screenshot(page, `${look}-${link.replace(/\W|href/g, '')}`)
    }
    const {direction, backgroundColor} = await previewOf(page).evaluate((node) => ({
      ...getComputedStyle(node)
    }))
    assert.equal(
      [direction, backgroundColor],
      route ? ['rtl', 'rgb(17, 34, 51)'] : ['ltr', 'rgb(255, 255, 255)']
    )
  }
})

test('it survives a router that replaces the head and body', async () => {
  const page = await openWith(ref('/book/tides/#bay'), {}, () => {
    window.go = async (address) => {
      const next = new DOMParser().parseFromString(await (await fetch(address)).text(), 'text/html')
      history.pushState({}, '', address)
      document.head.replaceWith(next.head)
      document.body.replaceWith(next.body)
    }
    addEventListener('click', (event) => {
      event.preventDefault()
      window.go(event.target.href)
    })
  })
  await checkPreviews(page, [
    {hover: '.numbering-ref', shows: 'The bay'},
    {click: '.numbering-ref'},
    {hover: to('#rise'), shows: 'What falls'}
  ])
  const preview = await hoverPreview(page, to('#rise'))
  assert.is(await preview.evaluate((node) => getComputedStyle(node).borderRadius), '6px')
})

test('it closes when its link goes', async () => {
  const page = await open('/book/tides/')
  await (await hoverPreview(page, to('#rise'))).hover()
  await page.evaluate(() => document.querySelector('main').replaceChildren())
  assert.is(await previewOf(page).count(), 0)
})

test('loaded twice it shows one preview, and without popovers none', async () => {
  const body = `${ref('#a')}<figure id=a>A</figure><script type=module>${script}</script>`
  const withoutPopovers = () => delete HTMLElement.prototype.showPopover
  for (const [before, count] of [
    [undefined, 1],
    [withoutPopovers, 0]
  ]) {
    const page = await openWith(body, {}, before)
    await page.hover('.numbering-ref')
    if (count) await previewOf(page).first().waitFor()
    await linger(page)
    assert.is(await page.locator('.numbering-preview').count(), count)
  }
})

test('no page had an error', () => assert.equal(errors, []))

test.run()
