import assert from 'node:assert/strict'
import {writeFiles} from '../support/folder.js'
import {Site} from '../support/site.js'
import {buildColumns, cpuOf, prosePages, raceBuilds, remove, sizeOf} from './builds.js'
import {printTable} from './measure.js'

const configOf = (imports, wrap) => `import createMdx from '@next/mdx'
${imports}
const options = {remarkPlugins: ['remark-frontmatter', 'remark-gfm'], rehypePlugins: ['rehype-slug']}
const config = createMdx({extension: /\\.mdx?$/, options})({pageExtensions: ['js', 'md']})
export default ${wrap}`

const configs = {
  alone: configOf('', 'config'),
  book: configOf(
    "import withNumbering from 'remark-numbering/next'",
    "withNumbering(config, {book: {root: 'app', chapters: ['*/page.md']}})"
  )
}

export function next() {
  const pages = prosePages()
  const site = new Site('next')
  remove(site, ['app/book', 'app/currents', 'app/tides'])
  for (const [name, text] of Object.entries(pages))
    writeFiles(site.folder, {[`app/${name.replace('.md', '/page.md')}`]: text})

  const cold = (name) => () => {
    writeFiles(site.folder, {'next.config.js': configs[name]})
    remove(site, ['.next', '.numbering'])
    const seconds = cpuOf(site, 'node_modules/.bin/next build')
    const isNumbered = (file) =>
      site.read(`.next/server/app/${file.replace('.md', '.html')}`).includes('data-number=')
    assert.equal(Object.keys(pages).some(isNumbered), name === 'book')
    return seconds
  }
  printTable(
    `A Next book, cold, in CPU time: ${sizeOf(pages)}`,
    buildColumns,
    raceBuilds({alone: cold('alone'), 'With Turbopack': cold('book')}, 1)
  )
}
