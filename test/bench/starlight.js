import assert from 'node:assert/strict'
import {rmSync} from 'node:fs'
import path from 'node:path'
import {writeFiles} from '../support/folder.js'
import {Site} from '../support/site.js'
import {printTable, race} from './measure.js'
import {prosePages, raceBuilds} from './sites.js'

const docs = 'src/content/docs'
const rounds = Number(process.env.ROUNDS ?? 3)

/** Each site has its own cache, so that their warm builds can take turns. */
const configOf = (name, imports, plugins) => `import starlight from '@astrojs/starlight'
${imports}
export default {
  cacheDir: 'node_modules/.astro/${name}',
  integrations: [starlight({title: 'Book', plugins: [${plugins}]})]
}`

const configs = {
  alone: configOf('alone', '', ''),
  book: configOf(
    'book',
    "import numbering from 'remark-numbering/starlight'",
    'numbering({book: true})'
  )
}

/** Chapters of ten pages, whose titles are in their front matter alone. */
function chapters() {
  return Object.fromEntries(
    Object.entries(prosePages()).map(([name, text], index) => [
      `chapter-${Math.floor(index / 10) + 1}/${name}`,
      text.replace(/(?<=---\n\n)# .*\n/, '')
    ])
  )
}

/** Median seconds of a build after one word of a page has changed. */
function raceEdits(site, page) {
  let edits = 0
  const contenders = Object.entries(configs).map(([name, config]) => [
    name,
    () => {
      writeFiles(site.folder, {'astro.config.js': config})
      site.edit(page, (text) => `${text.replace(/\n\nEdit\d+$/, '')}\n\nEdit${++edits}`)
      return () => site.build()
    }
  ])
  const medians = race(Object.fromEntries(contenders), rounds, 1)
  assert.ok(site.read(builtFrom(page)).includes(`Edit${edits}`))
  return Object.fromEntries(Object.entries(medians).map(([name, time]) => [name, time / 1000]))
}

const builtFrom = (page) => page.replace(docs, 'dist').replace(/\.md$/, '/index.html')

export function starlight() {
  const pages = chapters()
  const names = Object.keys(pages)
  const site = new Site('starlight', {needsNode24: true})
  rmSync(path.join(site.folder, docs), {recursive: true})
  writeFiles(path.join(site.folder, docs), pages)
  const edited = `${docs}/${names[Math.floor(names.length / 2)]}`

  // This comes first, as its untimed round also warms the disk's cache.
  const warm = raceEdits(site, edited)
  const cold = raceBuilds(site, configs, rounds)
  // With an odd number of rounds, the book was built last.
  if (rounds % 2) assert.match(site.read(builtFrom(edited)), /<title>\d+\.\d+ Page/)

  const size = Math.round(Buffer.byteLength(Object.values(pages).join('')) / 1000)
  const row = (build, {alone, book}) => [build, alone, book, book / alone]
  printTable(
    `A Starlight site's build: ${names.length} pages, ${size} kB`,
    ['Build', 'Starlight alone, s', 'With `book`, s', 'Times Starlight alone'],
    [row('cold', cold), row('after a one-word edit', warm)]
  )
}
