import axe from 'axe-core'
import * as assert from 'uvu/assert'

export const previewOf = (page) => page.locator('.numbering-preview:popover-open')

/** Hovers over a link until its preview shows, as a host may load the module late. */
export async function hoverPreview(page, link) {
  for (let tries = 1; ; tries++) {
    await page.mouse.move(0, 0)
    await previewOf(page).waitFor({state: 'detached'})
    await page.locator(link).first().hover()
    try {
      await previewOf(page).waitFor({timeout: 3000})
      return previewOf(page)
    } catch (error) {
      if (tries === 4) throw error
    }
  }
}

/** Asserts that the open preview fits, repeats no id, has its images and passes axe. */
export async function assertSound(page) {
  await page.waitForFunction(() => {
    const preview = document.querySelector('.numbering-preview')
    const {left, top, right, bottom} = preview.getBoundingClientRect()
    const hasImages = [...preview.querySelectorAll('img')].every((image) => image.naturalWidth > 0)
    return hasImages && left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight
  })
  const repeated = await page.$$eval('.numbering-preview [id]', (nodes) =>
    nodes
      .map(({id}) => id)
      .filter((id) => document.querySelectorAll(`#${CSS.escape(id)}`).length > 1)
  )
  assert.equal(repeated, [])
  await page.evaluate(axe.source)
  // Highlighters and their colours are the host's.
  const scope = {include: ['.numbering-preview'], exclude: ['.numbering-preview pre']}
  const {violations} = await page.evaluate((context) => window.axe.run(context), scope)
  assert.equal(
    violations.flatMap(({id, nodes}) => nodes.map(({html}) => `${id}: ${html}`)),
    []
  )
}

/**
 * Checks previews on an open page of a site. Each step is either `{hover, shows}`, a link's
 * selector and text (or a pattern) that its preview has, or `{click}`, a link that the site's
 * router follows. Give `reloads: true` with it if the site has no router.
 */
export async function checkPreviews(page, steps) {
  for (const {hover, shows, click, reloads = false} of steps) {
    if (click) {
      const from = new URL(page.url()).pathname
      const link = await page.locator(click).first().elementHandle()
      const main = await page.locator('main').first().textContent()
      await page.evaluate(() => Object.assign(window, {isSameWindow: true}))
      await link.click()
      await page.waitForURL(({pathname}) => pathname !== from)
      await page.waitForFunction((old) => document.querySelector('main')?.textContent !== old, main)
      assert.is(await page.evaluate(() => !window.isSameWindow), reloads, `${click} reloads`)
    } else {
      const preview = await hoverPreview(page, hover)
      assert.match((await preview.textContent()).replace(/\s+/g, ' '), shows)
      await assertSound(page)
      await page.keyboard.press('Escape')
      assert.is(await previewOf(page).count(), 0)
    }
  }
}
