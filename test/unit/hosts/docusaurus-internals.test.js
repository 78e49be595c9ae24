// A Docusaurus that is too old, or has changed, is a mock here. The host tests have real ones.
import path from 'node:path'
import withNumbering from 'remark-numbering/docusaurus'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {temporaryFolder, writeFiles} from '../../support/folder.js'

const utils = 'node_modules/@docusaurus/utils/index.js'
const processor = 'node_modules/@docusaurus/mdx-loader/lib/processor.js'
const json = '.docusaurus/docusaurus-plugin-content-docs/default'

const mock = {
  'docs/a.md': '# A\n',
  [utils]: `exports.createExcerpt = () => undefined
exports.DEFAULT_PARSE_FRONT_MATTER = async () => ({frontMatter: {}})
exports.unwrapMdxCodeBlocks = exports.escapeMarkdownHeadingIds = (text) => text
exports.admonitionTitleToDirectiveLabel = (text) => text`,
  [processor]: `exports.createProcessors = async ({options}) => {
  const {createProcessor} = await import('${import.meta.resolve('@mdx-js/mdx')}')
  const mdx = createProcessor({remarkPlugins: options.beforeDefaultRemarkPlugins})
  const process = ({content, frontMatter, compilerName}) =>
    mdx.process({value: content, data: {frontMatter, compilerName: compilerName}})
  return {mdxProcessor: {process}}
}`,
  [`${json}/a.json`]: '{"permalink": "/a", "title": "A"}',
  [`${json}/p/docs.json`]:
    '{"version": {"docs": {}, "docsSidebars": {"all": [{"type": "link", "docId": "a", "label": "A"}]}}}'
}

/** Takes our plugin through its hooks up to the bundler's start. */
async function setUp({version = '3.10.2', files = {}, key = 'loadedVersions'}) {
  const siteDir = temporaryFolder(mock)
  writeFiles(siteDir, {
    'node_modules/@docusaurus/core/package.json': JSON.stringify({version}),
    ...files
  })
  const {plugins} = withNumbering({presets: ['classic']}, {book: true})
  const plugin = await plugins.at(-1)({
    siteDir,
    baseUrl: '/',
    siteConfigPath: path.join(siteDir, 'docusaurus.config.js'),
    generatedFilesDir: path.join(siteDir, '.docusaurus'),
    i18n: {currentLocale: 'en', localeConfigs: {}},
    siteConfig: {markdown: {format: 'mdx', mdx1Compat: {}}}
  })
  const docs = {
    versionName: 'current',
    isLast: true,
    contentPath: path.join(siteDir, 'docs'),
    docs: [{id: 'a', source: '@site/docs/a.md', permalink: '/a', title: 'A', frontMatter: {}}],
    sidebars: {all: [{type: 'doc', id: 'a'}]}
  }
  await plugin.allContentLoaded({
    allContent: {'docusaurus-plugin-content-docs': {default: {[key]: [docs]}}}
  })
  plugin.configureWebpack()
}

const failureOf = (site) => setUp(site).then(() => 'none', String)

test('a version before 3.6 stops at set-up, and is told the way that works', async () => {
  for (const version of ['2.4.3', '3.0.1', '3.5.2']) {
    const message = await failureOf({version})
    assert.match(message, `needs Docusaurus 3.6 or later, and this site has ${version}`)
    assert.match(message, 'list the plugins by hand')
  }
})

test('newer versions and canaries are tried', async () => {
  for (const version of ['3.6.0', '3.10.2', '4.0.0-alpha.1', '0.0.0-6121'])
    assert.is(await failureOf({version}), 'none', version)
})

test('a change to what we rely on stops the build, and is named', async () => {
  const renamed = (file, name) => ({files: {[file]: mock[file].replace(name, 'other')}})
  const changes = {
    '`createExcerpt` in `@docusaurus/utils`': renamed(utils, 'createExcerpt'),
    '`createProcessors` in': renamed(processor, 'createProcessors'),
    'the module `@docusaurus/mdx-loader': {files: {[processor]: 'require("./moved")'}},
    'the Markdown processor': renamed(processor, 'beforeDefaultRemarkPlugins'),
    '`file.data.compilerName`': renamed(processor, /compilerName(?=:)/),
    '`loadedVersions` in the loaded content': {key: 'versions'},
    'the sidebars in the JSON': renamed(`${json}/p/docs.json`, 'docsSidebars'),
    'the titles in the JSON': renamed(`${json}/a.json`, 'permalink')
  }
  for (const [what, site] of Object.entries(changes)) {
    const message = await failureOf({version: '4.0.0', ...site})
    assert.match(message, `Cannot find ${what}`)
    assert.match(message, 'Docusaurus 4.0.0 may have changed')
  }
})

test.run()
