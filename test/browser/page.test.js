import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {launchBrowser} from '../support/browser.js'
import {repository, temporaryFolder} from '../support/folder.js'
import {fence, figure} from '../support/render.js'

const browser = await launchBrowser({ignoreDefaultArgs: ['--hide-scrollbars']})
test.after(() => browser.close())

const picture =
  '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="200"><rect width="400" height="200" fill="#9cf"/></svg>'

/** Opens the whole page that the command writes. */
async function open(markdown, width = 1200) {
  const folder = temporaryFolder({'page.md': markdown, 'a.svg': picture})
  const flags = ['page.md', '--standalone', '--lang', 'en', '--out-dir', '.']
  execFileSync(process.execPath, [`${repository}dist/bin.js`, ...flags], {cwd: folder})
  const page = await browser.newPage({viewport: {width, height: 700}})
  await page.goto(`${pathToFileURL(folder)}/page.html`)
  await page.evaluate(() => document.fonts.ready.then(() => {}))
  return page
}

const scrollingIn = (page) =>
  page.$$eval('html, main *', (nodes) =>
    nodes
      .filter((node) => node.localName === 'html' || getComputedStyle(node).overflowX === 'auto')
      .filter((node) => node.scrollWidth > node.clientWidth)
      .map((node) => node.closest('[id]')?.id ?? node.className)
  )

test('what fits has no scrollbar, and on a phone the page itself has none', async () => {
  const page = await open(readFileSync(`${repository}examples/paper/paper.md`, 'utf8'))
  assert.ok(await page.evaluate(() => innerWidth > document.documentElement.clientWidth))
  assert.ok((await page.locator('.katex-html > :is(.tag, .katex-tag)').count()) > 1)
  assert.equal(await scrollingIn(page), [])
  await page.setViewportSize({width: 320, height: 600})
  assert.not.ok(await page.$eval('html', (node) => node.scrollWidth > node.clientWidth))
})

const rows = (count) => `| Day |\n| - |\n${'| Monday |\n'.repeat(count)}"Winds"\n`

test('in print, a long table or listing starts where it is', async () => {
  const pagesOf = async (markdown) =>
    (await (await open(markdown)).pdf()).toString('latin1').match(/\/Type \/Page\b/g).length
  // Each is a page and a bit, so it needs a third page only if it leaves the first one empty.
  assert.is(await pagesOf(`Before.\n\n${rows(36)}`), 2)
  assert.is(await pagesOf(`Before.\n\n${fence('js "Sum"', 'sum()\n'.repeat(60))}`), 2)
})

test('a reference into closed details shows its target', async () => {
  const inner = `${figure('Bay', 'bay')}$$\n\\begin{align} a \\\\ b \\label{row} \\end{align}\n$$`
  const page = await open(
    `:ref[bay] :ref[row]\n\n<details><summary>More</summary>\n\n<details>\n\n${inner}\n\n</details></details>`
  )
  for (const [id, target] of Object.entries({bay: 'figure', row: '.numbering-equation'})) {
    await page.$$eval('details', (nodes) => nodes.map((node) => node.removeAttribute('open')))
    assert.not.ok(await page.isVisible(target))
    await page.click(`a[href="#${id}"]`)
    await page.locator(target).waitFor({timeout: 5000})
  }
})

test.run()
