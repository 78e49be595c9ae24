import assert from 'node:assert/strict'
import path from 'node:path'
import {writeFiles} from '../support/folder.js'
import {Site} from '../support/site.js'
import {buildColumns, cpuOf, prosePages, raceBuilds, remove, sizeOf} from './builds.js'
import {printTable} from './measure.js'

/** Seconds of CPU for a build of an Astro site with a config. A cold one starts from empty caches. */
export function astroBuild(site, config, {isCold}) {
  writeFiles(site.folder, {'astro.config.js': config})
  if (isCold) remove(site, ['dist', '.astro', 'node_modules/.astro', 'node_modules/.vite'])
  return cpuOf(site, 'node_modules/.bin/astro build')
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
  remove(site, ['src/content', 'src/pages'])
  writeFiles(path.join(site.folder, 'src/content'), pages)
  writeFiles(site.folder, {'src/pages/[...id].astro': layout})

  const isNumbered = (name) =>
    site.read(`dist/${path.parse(name).name}/index.html`).includes('data-number=')
  const cold = (options) => () => {
    const config = options ? withOptions(options) : 'export default {}'
    const seconds = astroBuild(site, config, {isCold: true})
    assert.equal(Object.keys(pages).some(isNumbered), Boolean(options))
    return seconds
  }
  const book = {root: 'src/content', chapters: ['*.md'], href: '/{path}/'}
  const contenders = {
    alone: cold(),
    'Single pages on Sätteri': cold({processor: 'keep'}),
    'A book on Sätteri': cold({processor: 'keep', book}),
    'Single pages, moved to unified': cold({})
  }
  // This warms the disk's cache.
  contenders['A book on Sätteri']()
  printTable(
    `Bare Astro, cold, in CPU time: ${sizeOf(pages)}`,
    buildColumns,
    raceBuilds(contenders)
  )
}
