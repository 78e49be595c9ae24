import assert from 'node:assert/strict'
import path from 'node:path'
import {writeFiles} from '../support/folder.js'
import {Site} from '../support/site.js'
import {buildColumns, proseChapters, raceBuilds, remove, sizeOf} from './builds.js'
import {printTable} from './measure.js'
import {astroBuild} from './sites.js'

const docs = 'src/content/docs'

/** Each site has its own cache, so that their warm builds can take turns. */
const configOf = (name, imports, plugins) => `import starlight from '@astrojs/starlight'
${imports}
export default {
  cacheDir: 'node_modules/.astro/${name}',
  integrations: [starlight({title: 'Book', plugins: [${plugins}]})]
}`

const alone = configOf('alone', '', '')
const book = configOf(
  'book',
  "import numbering from 'remark-numbering/starlight'",
  'numbering({book: true})'
)

export function starlight() {
  const pages = proseChapters()
  const names = Object.keys(pages)
  const site = new Site('starlight', {needsNode24: true})
  remove(site, [docs])
  writeFiles(path.join(site.folder, docs), pages)
  const edited = names[Math.floor(names.length / 2)]

  let edits = 0
  const build = (config, isCold) => () => {
    site.edit(
      `${docs}/${edited}`,
      (text) => `${text.replace(/\n\nEdit\d+$/, '')}\n\nEdit${++edits}`
    )
    const seconds = astroBuild(site, config, {isCold})
    const html = site.read(`dist/${edited.replace(/\.md$/, '/index.html')}`)
    assert.ok(html.includes(`Edit${edits}`))
    assert.equal(/<title>\d+\.\d+ Page/.test(html), config === book)
    return seconds
  }
  // This comes first, as its untimed round also warms the disk's cache.
  const warm = raceBuilds({alone: build(alone), 'After a one-word edit': build(book)}, 1)
  const cold = raceBuilds({alone: build(alone, true), Cold: build(book, true)})
  printTable(`A Starlight book, in CPU time: ${sizeOf(pages)}`, buildColumns, [...cold, ...warm])
}
