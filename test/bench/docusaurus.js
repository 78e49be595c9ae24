import assert from 'node:assert/strict'
import path from 'node:path'
import {temporaryFolder, writeFiles} from '../support/folder.js'
import {Site} from '../support/site.js'
import {buildColumns, cpuOf, proseChapters, raceBuilds, remove, sizeOf} from './builds.js'
import {printTable} from './measure.js'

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

export function docusaurus() {
  const pages = proseChapters()
  const site = new Site('docusaurus')
  remove(site, ['docs', 'i18n'])
  writeFiles(path.join(site.folder, 'docs'), pages)

  const cold = (name, command) => {
    writeFiles(site.folder, {'docusaurus.config.js': configs[name]})
    remove(site, ['build', '.docusaurus', 'node_modules/.cache'])
    // What Docusaurus transpiles of a config is cached in the temporary folder.
    return cpuOf(site, command, {...site.env, TMPDIR: temporaryFolder()})
  }
  const load = (name) => () =>
    cold(
      name,
      `node -e "require('@docusaurus/utils').loadFreshModule(process.cwd() + '/docusaurus.config.js')"`
    )
  const build = (name) => () => {
    const seconds = cold(name, 'node_modules/.bin/docusaurus build')
    const html = site.read('build/docs/chapter-1/page-1/index.html')
    assert.equal(html.includes('>1.1 Page 1'), name === 'book')
    return seconds
  }
  printTable(`A Docusaurus book, cold, in CPU time: ${sizeOf(pages)}`, buildColumns, [
    ...raceBuilds({alone: load('alone'), 'Loading the config': load('book')}),
    ...raceBuilds({alone: build('alone'), 'The whole build': build('book')})
  ])
}
