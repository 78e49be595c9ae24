// Builds one small site on several versions of its host. Each file of `test/sites` exports:
//
// - `files`: the site's files by path. `package.json` is made here.
// - `build`: the command that builds it.
// - `versions`: oldest first, each `{name, dependencies}`, and if need be `overrides` for npm,
//   `needsNode24`, and its own `build`, `files`, `pages` or `messages`.
// - `pages`: for each written HTML file, the texts that each CSS selector must find. A selector
//   that ends in `@href` gives that attribute.
// - `messages`: a pattern for each message that the build must print. It may print no other.
// - `summary`: the lines that say what was numbered, each of which the build must print once.
// - `hints`: for some source files, the inlay hints that an editor must then show.
import {readdirSync} from 'node:fs'
import {selectAll} from 'hast-util-select'
import {toString as textOf} from 'hast-util-to-string'
import rehypeRaw from 'rehype-raw'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {startEditor} from './editor.js'
import {repository} from './folder.js'
import {Site} from './site.js'

/** Adds a test for each host's `oldest` version, its `newest`, or those `between`. */
export async function versionSuite(which) {
  const test = suite('versions')
  const chosen = process.env.SITES && new RegExp(process.env.SITES, 'i')
  for (const file of readdirSync(`${repository}test/sites`)) {
    const data = await import(`../sites/${file}`)
    for (const [index, version] of data.versions.entries()) {
      const place = {0: 'oldest', [data.versions.length - 1]: 'newest'}[index] ?? 'between'
      // `SITES` chooses among all versions in `test:versions`.
      const isAsked = place === which || (chosen && which === 'between')
      if (isAsked && (!chosen || chosen.test(version.name)))
        test(version.name, () => buildAndCheck(data, version))
    }
  }
  test.run()
}

async function buildAndCheck(data, version) {
  const {dependencies, overrides, needsNode24, build = data.build} = version
  const manifest = {private: true, scripts: {build}, dependencies, overrides}
  const files = {'package.json': JSON.stringify(manifest), ...data.files, ...version.files}
  const site = new Site(files, {needsNode24})
  const log = site.build()
  checkMessages(log, version.messages ?? data.messages ?? [])
  if (data.summary) assert.equal(log.match(/Numbered \d.*/g), data.summary)
  checkPages(site, {...data.pages, ...version.pages})
  await checkHints(site, version.hints ?? data.hints ?? {})
}

/** The language server has only what the build has recorded. */
export async function checkHints(site, hints) {
  const editor = await startEditor(site.folder)
  const found = {}
  for (const name of Object.keys(hints))
    found[name] = (await editor.withHints(name)).match(/(?<=«).*?(?=»)/g)
  await editor.stop()
  assert.equal(found, hints)
}

export function checkMessages(log, patterns) {
  const messages = log.split('\n').filter((line) => line.includes('[remark-numbering:'))
  assert.is(messages.length, patterns.length, log)
  for (const pattern of patterns) assert.match(messages.join('\n'), pattern)
}

export function checkPages(site, pages) {
  const found = Object.entries(pages).map(([file, expected]) => {
    const tree = rehypeRaw()({type: 'root', children: [{type: 'raw', value: site.read(file)}]})
    return [file, Object.fromEntries(Object.keys(expected).map((key) => [key, find(key, tree)]))]
  })
  assert.equal(Object.fromEntries(found), pages)
}

function find(key, tree) {
  const [, selector, property] = /^(.*?)(?:@(\w+))?$/.exec(key)
  return selectAll(selector, tree).map((node) =>
    property ? String(node.properties[property]) : textOf(node).replace(/\s+/g, ' ').trim()
  )
}
