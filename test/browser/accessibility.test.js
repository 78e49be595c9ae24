import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import {pathToFileURL} from 'node:url'
import axe from 'axe-core'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {launchBrowser} from '../support/browser.js'
import {repository, temporaryFolder} from '../support/folder.js'

const browser = await launchBrowser()
test.after(() => browser.close())

const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"/>'

/** Opens the whole page that the command writes. */
async function open(markdown, {flags = [], ...options} = {}) {
  const folder = temporaryFolder({'page.md': markdown, 'a.svg': picture})
  const all = ['page.md', '--standalone', '--lang', 'en', '--out-dir', '.', ...flags]
  execFileSync(process.execPath, [`${repository}dist/bin.js`, ...all], {cwd: folder})
  const page = await browser.newPage(options)
  await page.goto(`${pathToFileURL(folder)}/page.html`)
  return page
}

const filler = 'Some words.\n\n'.repeat(40)
const folded = `---
doctype: article
---

# Primes

See :ref[why], :ref[sum] and :ref[note], with a note[^note].

![The bay](a.svg "The bay")

:::theorem{#t}
There is no largest prime.
:::

${filler}
:::proof{#why of=t collapse}
Multiply them all.

$$
p + 1 \\label{sum}
$$

:::

${filler}
[^note]: Euclid knew it.
`
const samples = ['article/article', 'paper/paper', 'contract/contract'].map((name) => [
  name,
  readFileSync(`${repository}examples/${name}.md`, 'utf8')
])

for (const [name, markdown] of [...samples, ['a folded proof', folded]]) {
  test(`axe finds nothing in the standalone page of ${name}, light or dark`, async () => {
    const page = await open(markdown)
    await page.evaluate(axe.source)
    for (const colorScheme of ['light', 'dark']) {
      await page.emulateMedia({colorScheme})
      const {violations} = await page.evaluate(() => window.axe.run())
      assert.equal(
        violations.flatMap(({id, nodes}) => nodes.map(({html}) => `${id}: ${html}`)),
        []
      )
    }
  })
}

test('a caption that is also the alt text is read out once', async () => {
  const spoken = await (await open(folded)).locator('figure').ariaSnapshot()
  assert.match(spoken, 'Figure 1')
  assert.is(spoken.match(/The bay/g).length, 1)
})

test('a reference to a folded block, or into it, opens it with its summary in view', async () => {
  const page = await open(folded)
  for (const id of ['why', 'sum']) {
    await page.$eval('details', (node) => node.removeAttribute('open'))
    await page.click(`a[href="#${id}"]`)
    await page.waitForSelector('details[open]', {timeout: 5000})
    if (id === 'why') assert.ok((await page.locator('summary').boundingBox()).y >= 0)
  }
})

test('a folded block prints open', async () => {
  const page = await open(folded)
  const isShown = () => page.$eval('details > p', (node) => node.checkVisibility())
  assert.not.ok(await isShown())
  await page.emulateMedia({media: 'print'})
  assert.ok(await isShown())
})

test('previews show a folded block open, and a footnote', async () => {
  const page = await open(folded, {flags: ['--preview']})
  for (const [id, words] of Object.entries({why: 'Multiply them', 'footnote-1': 'Euclid knew'})) {
    await page.hover(`a[href="#${id}"]`)
    await page.locator('.numbering-preview').getByText(words).waitFor({timeout: 5000})
    await page.keyboard.press('Escape')
  }
})

test.run()
