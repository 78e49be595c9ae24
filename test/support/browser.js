import {execFileSync} from 'node:child_process'
import {chromium} from 'playwright-core'

/** Starts the Chromium on the PATH, or the one that `CHROMIUM` names. */
export function launchBrowser(options) {
  const executablePath =
    process.env.CHROMIUM ?? execFileSync('which', ['chromium'], {encoding: 'utf8'}).trim()
  return chromium.launch({executablePath, ...options})
}

export async function textsOf(page, selector) {
  return (await page.locator(selector).allTextContents()).map((text) =>
    text.replace(/[\s\u200b]+/g, ' ').trim()
  )
}

export function attributesOf(page, selector, name) {
  return page
    .locator(selector)
    .evaluateAll((nodes, attribute) => nodes.map((node) => node.getAttribute(attribute)), name)
}
