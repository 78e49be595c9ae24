import assert from 'node:assert/strict'
import {readdirSync, readFileSync, rmSync} from 'node:fs'
import path from 'node:path'
import {repository, writeFiles} from '../support/folder.js'
import {Site} from '../support/site.js'
import {printTable, race} from './measure.js'

/**
 * Pages by name, each with a title in its front matter: the Markdown in the folder `PROSE`, else
 * this project's docs, repeated to make about 100.
 */
export function prosePages() {
  const folder = process.env.PROSE ?? `${repository}docs`
  const names = readdirSync(folder, {recursive: true}).filter((name) => name.endsWith('.md'))
  const copies = process.env.PROSE ? 1 : Math.ceil(100 / names.length)
  const pages = Array.from({length: copies}, () => names.sort()).flat()
  return Object.fromEntries(
    pages.map((name, index) => {
      const body = readFileSync(path.join(folder, name), 'utf8')
        .replace(/^---\n.*?\n---\n/s, '')
        // The images are not copied, and the host leaves alone those that start at the root.
        .replace(/(!\[[^\]]*\]\()(?!\w+:|\/)/g, '$1/')
      return [`page-${index + 1}.md`, `---\ntitle: Page ${index + 1}\n---\n\n${body}`]
    })
  )
}

/** Median seconds of an Astro site's build with each config, from empty caches. */
export function raceBuilds(site, configs, rounds = Number(process.env.ROUNDS ?? 5)) {
  const contenders = Object.entries(configs).map(([name, config]) => [
    name,
    () => {
      writeFiles(site.folder, {'astro.config.js': config})
      for (const cache of ['dist', '.astro', 'node_modules/.astro', 'node_modules/.vite'])
        rmSync(path.join(site.folder, cache), {recursive: true, force: true})
      return () => site.build()
    }
  ])
  const medians = race(Object.fromEntries(contenders), rounds, 0)
  return Object.fromEntries(Object.entries(medians).map(([name, time]) => [name, time / 1000]))
}

const layout = `---
import {getCollection, render} from 'astro:content'

export async function getStaticPaths() {
  return (await getCollection('pages')).map((page) => ({params: {id: page.id}, props: {page}}))
}
const {Content} = await render(Astro.props.page)
---

<html lang="en"><body><Content /></body></html>
`

const withOptions = (options) => `import numbering from 'remark-numbering/astro'
export default {integrations: [numbering(${JSON.stringify({doclang: 'en', ...options})})]}`

export function sites() {
  const pages = prosePages()
  const site = new Site('astro', {
    needsNode24: true,
    dependencies: {'@astrojs/markdown-remark': '^7.3.10'}
  })
  for (const folder of ['src/content', 'src/pages'])
    rmSync(path.join(site.folder, folder), {recursive: true})
  writeFiles(path.join(site.folder, 'src/content'), pages)
  writeFiles(site.folder, {'src/pages/[...id].astro': layout})

  const book = {root: 'src/content', chapters: ['*.md'], href: '/{path}/'}
  const configs = {
    'Astro alone': 'export default {}',
    'on Sätteri': withOptions({processor: 'keep'}),
    'on Sätteri, as a book': withOptions({processor: 'keep', book}),
    'moved to unified': withOptions({})
  }
  // This also warms the disk's cache.
  raceBuilds(site, {check: configs['on Sätteri']}, 1)
  assert.ok(
    Object.keys(pages).some((name) =>
      site.read(`dist/${path.parse(name).name}/index.html`).includes('data-number=')
    )
  )

  const seconds = raceBuilds(site, configs)
  const size = Math.round(Buffer.byteLength(Object.values(pages).join('')) / 1000)
  printTable(
    `An Astro site's cold build: ${Object.keys(pages).length} pages, ${size} kB`,
    ['Site', 'Seconds', 'Times Astro alone'],
    Object.entries(seconds).map(([name, time]) => [name, time, time / seconds['Astro alone']])
  )
}
