import assert from 'node:assert/strict'
import {rmSync} from 'node:fs'
import path from 'node:path'
import {temporaryFolder, writeFiles} from '../support/folder.js'
import {succeed} from '../support/install.js'
import {Site} from '../support/site.js'
import {printTable} from './measure.js'
import {prosePages} from './sites.js'

const rounds = Number(process.env.ROUNDS ?? 3)

// The prose is CommonMark, and its links and images lead to files that are not copied.
const config = `{
  title: 'Book', url: 'https://example.com', baseUrl: '/', future: {v4: true},
  onBrokenLinks: 'ignore', onBrokenAnchors: 'ignore',
  markdown: {format: 'detect', hooks: {onBrokenMarkdownLinks: 'ignore', onBrokenMarkdownImages: () => {}}},
  presets: [['classic', {blog: false, pages: false, docs: {disableVersioning: true}}]]
}`

const configs = {
  alone: `export default ${config}`,
  book: `import withNumbering from 'remark-numbering/docusaurus'
export default withNumbering(${config}, {book: true})`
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

/** Seconds of CPU that a command and its children take, with every cache empty. */
function coldCpu(site, command) {
  for (const cache of ['build', '.docusaurus', 'node_modules/.cache'])
    rmSync(path.join(site.folder, cache), {recursive: true, force: true})
  // What Docusaurus transpiles of a config is cached in the temporary folder.
  const env = {...site.env, TMPDIR: temporaryFolder()}
  const log = succeed(site.folder, ['sh', '-c', `${command} && times`], {env})
  const userAndSystem = [...log.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2)
  return userAndSystem.reduce((sum, [, minutes, seconds]) => sum + minutes * 60 + +seconds, 0)
}

/** The median for each config. They take turns, in changing order. */
function raceCpu(site, command) {
  const samples = {alone: [], book: []}
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 ? ['book', 'alone'] : ['alone', 'book']) {
      writeFiles(site.folder, {'docusaurus.config.js': configs[name]})
      samples[name].push(coldCpu(site, command))
    }
  }
  const median = (values) => values.sort((a, b) => a - b)[Math.floor(rounds / 2)]
  const [alone, book] = [median(samples.alone), median(samples.book)]
  return [alone, book, book / alone]
}

export function docusaurus() {
  const pages = chapters()
  const site = new Site('docusaurus')
  for (const folder of ['docs', 'i18n']) rmSync(path.join(site.folder, folder), {recursive: true})
  writeFiles(path.join(site.folder, 'docs'), pages)

  const load = raceCpu(
    site,
    `node -e "require('@docusaurus/utils').loadFreshModule(process.cwd() + '/docusaurus.config.js')"`
  )
  const build = raceCpu(site, 'node_modules/.bin/docusaurus build')
  // With an odd number of rounds, the book was built last.
  if (rounds % 2) assert.match(site.read('build/docs/chapter-1/page-1/index.html'), />1\.1 Page 1/)

  const size = Math.round(Buffer.byteLength(Object.values(pages).join('')) / 1000)
  printTable(
    `A Docusaurus site, cold, in seconds of CPU: ${Object.keys(pages).length} pages, ${size} kB`,
    ['Step', 'Docusaurus alone', 'With `book`', 'Times Docusaurus alone'],
    [
      ['loading the config', ...load],
      ['the whole build', ...build]
    ]
  )
}
