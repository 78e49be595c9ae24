import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {compileSite} from '../../support/next-site.js'
import {checkMessages} from '../../support/versions.js'

const figure = (id) => `![A](/a.png "Caption") {#${id}}\n\n`
const titled = (title, body = '', more = '') => `---\ntitle: ${title}\n${more}---\n\n${body}\n`
const inDocs = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, text]) => [
      `content/docs/${name}`,
      typeof text === 'string' ? text : JSON.stringify(text)
    ])
  )

/** `report` is what the site's own `loader()` gives, with `real` as its options. */
function build(
  files,
  options,
  {real = options.loader, collection = '', more = '', only = /\/\w[\w.]*mdx?$/} = {}
) {
  const config = `import {readdirSync, readFileSync} from 'node:fs'
import {frontmatter} from 'fumadocs-core/content/md/frontmatter'
import {renderToMarkdown} from 'fumadocs-core/server'
import {llms, loader} from 'fumadocs-core/source'
import {createMDX} from 'fumadocs-mdx/next'
import {createElement} from 'react'
import withNumbering from 'remark-numbering/fumadocs'
import numberingPlugin from 'remark-numbering/fumadocs/source'

export default withNumbering(createMDX()({}), ${JSON.stringify({doclang: 'en', ...options})})

const given = (value) => (typeof value === 'function' ? value({components: {}}) : value)
export async function describe({toc, _markdown: markdown, structuredData}) {
  const records = given(structuredData)
  return {
    contents: given(toc).map(({url}) => url),
    markdown: typeof markdown === 'string' ? markdown : await renderToMarkdown(createElement(markdown)),
    search: (records.headings?.concat(records.contents) ?? records).map(({content}) => content).sort()
  }
}

const inside = ({children}) => children
export const components = {
  CodeBlockTabs: ({children}) => createElement('output', null, children),
  CodeBlockTabsList: inside,
  CodeBlockTabsTrigger: inside,
  CodeBlockTab: inside
}

export function report() {
  const files = readdirSync('content/docs', {recursive: true})
    .filter((path) => /(^|\\/)\\w[\\w.]*\\.(mdx?|json)$/.test(path))
    .map((path) => [path, readFileSync('content/docs/' + path, 'utf8')])
    .map(([path, text]) => path.endsWith('json')
      ? {type: 'meta', path, data: JSON.parse(text)}
      : {type: 'page', path, data: frontmatter(text).data})
  const source = loader({baseUrl: '/docs', ...${JSON.stringify(real)}, source: {files}, plugins: [numberingPlugin()]})
  const names = ({children = []}) => children.flatMap((node) => [node.name, ...names(node)])
  return {
    sidebars: (source._i18n?.languages ?? [undefined]).map((one) => names(source.getPageTree(one))),
    titles: source.getPages().map(({data}) => data.title).sort(),
    llms: llms(source).index()
  }
}
${more}`
  const sourceConfig = `import {remarkSteps} from 'fumadocs-core/mdx-plugins'
import {pageSchema} from 'fumadocs-core/source/schema'
import {applyMdxPreset, defineDocs} from 'fumadocs-mdx/config'

const light = {rehypeCodeOptions: false, remarkImageOptions: false}
const folder = 'content/docs'
// const old = defineDocs({dir: 'old'})
export const docs = defineDocs({
  // Only Fumadocs can tell where this is.
  dir: folder,
  docs: {schema: pageSchema, postprocess: {includeProcessedMarkdown: true}, ${collection}}
})
export default {mdxOptions: light}`
  const all = {'next.config.mjs': config, 'source.config.ts': sourceConfig, ...inDocs(files)}
  return compileSite(all, {query: '?collection=docs', only})
}

test('the page tree is the book, with separators as parts and a book for each root', () => {
  const book = [{parts: true, appendices: ['Extras/*']}, {sidebar: 'api'}]
  const site = build(
    {
      'meta.json': {
        pages: ['index', '---Basics---', 'sun', 'moon', '---Extras---', 'tables', 'api']
      },
      'index.mdx': titled('Preface', '## Thanks', 'unnumbered: true\n'),
      'sun.mdx': titled('1. The Sun', `## Heat\n\n${figure('f')}`, 'numbering: {figures: a}\n'),
      'moon/meta.json': {title: 'The Moon'},
      'moon/index.mdx': titled('Moon'),
      'moon/phases.md': titled('Phases', '## New\n\n:ref[f], :ref[sun#heat], :ref[api/get]'),
      'tables.mdx': titled('Tables'),
      'api/meta.json': {root: true},
      'api/get.mdx': titled('Get'),
      'unlisted.mdx': titled('Unlisted', '## Free\n\n:ref[moon]')
    },
    {book, loader: {baseUrl: '/read'}, typedNumbers: 'replace'}
  )
  site.expect({
    'content/docs/index.mdx': {h2: ['Thanks']},
    'content/docs/moon/phases.md': {
      'h2, a': ['2.1.1 New', 'Figure a', 'Section 1.1', 'Chapter 1'],
      'a@href': ['/read/sun#f', '/read/sun#heat', '/read/api/get']
    },
    'content/docs/unlisted.mdx': {'h2, a': ['Free', 'Chapter 2']}
  })
  assert.equal(
    site.report.sidebars.flat().join(', '),
    'Preface, Part I: Basics, 1 The Sun, 2 The Moon, 2.1 Phases, Extras, A Tables, Api, 1 Get'
  )
  assert.equal(
    site.report.titles.join(', '),
    '1 Get, 1 The Sun, 2 Moon, 2.1 Phases, A Tables, Preface, Unlisted'
  )
  assert.match(site.report.llms, '- 2 The Moon\n  - [2 Moon](/read/moon)\n')
  checkMessages(site.log, [])
})

test('what is included counts in each page, and messages name its file', () => {
  const include = (name) => `<include>${name}</include>\n\n`
  const site = build(
    {
      'a.mdx': titled('A', `${include('./.part.mdx')}## Last {#last}\n\n${figure('f')}`),
      'b.mdx': titled('B', `${include('.inner.mdx#s')}## Own\n\n:ref[f] :ref[last] :ref[a#two]`),
      '.part.mdx': titled(
        'Part',
        `${figure('p')}:ref[nowhere]\n\n${include('.inner.mdx#two')}${include('.code.js')}`
      ),
      '.inner.mdx':
        '## One\n\n## Two\n\nText\n\n## Three\n\n<section id="s">\n## Four\n</section>\n',
      '.code.js': 'let a\n'
    },
    {book: true}
  )
  site.expect({
    'content/docs/a.mdx': {
      'h2, .numbering-label, code': ['Figure 1.1', '1.1 Two', 'let a', '1.2 Last', 'Figure 1.2']
    },
    'content/docs/b.mdx': {
      'h2, a': ['2.1 Four', '2.2 Own', 'Figure 1.2', 'Section 1.2', 'Section 1.1']
    }
  })
  checkMessages(site.log, [/\.part\.mdx:7:1: .*nowhere/])
  assert.match(
    site.pages['content/docs/a.mdx'].markdown,
    'Figure 1.1: Caption\n\n\\[???]\n\n## 1.1 Two [#two]\n\nText'
  )
})

test('an included file that is edited after the site was counted is no mismatch', () => {
  const more = `import {appendFileSync} from 'node:fs'
export async function meanwhile(compile) {
  appendFileSync('content/docs/.part.mdx', '\\n\\n## New')
  await compile('content/docs/a.mdx')
}`
  const files = {'a.mdx': titled('A', '<include>.part.mdx</include>'), '.part.mdx': '## Old'}
  const site = build(files, {book: true}, {more})
  site.expect({'content/docs/a.mdx': {h2: ['1.1 Old']}})
  checkMessages(site.log, [])
})

test('an included section has its subheadings, for other pages too', () => {
  const site = build(
    {
      'a.mdx': titled('A', `<include>.part.mdx#two</include>\n\n${figure('last')}`),
      'b.mdx': titled('B', ':ref[last] :ref[a#deep]'),
      '.part.mdx': `## Two\n\n### Deep\n\n${figure('in')}## Three\n\n${figure('out')}`
    },
    {book: true}
  )
  site.expect({
    'content/docs/a.mdx': {'h2, h3': ['1.1 Two', '1.1.1 Deep']},
    'content/docs/b.mdx': {a: ['Figure 1.2', 'Section 1.1.1']}
  })
  checkMessages(site.log, [])
})

test('what the collection’s `files` leave out is no chapter', () => {
  const site = build(
    {
      'a.mdx': titled('A'),
      'a/notes.mdx': '# Notes',
      'b.mdx': titled('B', '## Own'),
      'aa.md': '# Aa'
    },
    {book: true},
    {collection: "files: ['**/*.mdx', '!**/notes.mdx']", only: /b\.mdx/}
  )
  site.expect({'content/docs/b.mdx': {h2: ['2.1 Own']}})
})

test('tags and steps keep their meaning and their anchors, in a collection with its own options', () => {
  const headings = [
    'Plain',
    'Hidden [!toc]',
    'Listed [toc]',
    '`code` [!toc] {#c}',
    'Own [!toc] [#own]',
    '1. First',
    'Second [step]',
    'End'
  ]
  const body = `:ref[c] :ref[a#hidden-toc]\n\n${headings.map((text) => `## ${text}\n\n`).join('')}`
  const collection = 'mdxOptions: applyMdxPreset({...light, remarkPlugins: [remarkSteps]})'
  const site = build({'a.mdx': titled('A', body)}, {book: true}, {collection})
  site.expect({
    'content/docs/a.mdx': {
      h2: ['1.1 Plain', '1.2 Hidden', '1.3 code', '1.4 Own', 'First', 'Second', '1.5 End'],
      'h2@id': ['plain', 'hidden-toc', 'c', 'own', '1-first', 'second-step', 'end'],
      'a@title': ['code', 'Hidden']
    }
  })
  const {contents, search} = site.pages['content/docs/a.mdx']
  assert.equal(contents, ['#plain', '#listed-toc', '#1-first', '#second-step', '#end'])
  assert.equal(
    search.filter((text) => /^\d/.test(text)),
    ['1.1 Plain', '1.2 Hidden', '1.3 `code`', '1.4 Own', '1.5 End']
  )
  checkMessages(site.log, [])
})

test('the text for search and language models has numbers, and is otherwise as typed', () => {
  const body = `## Pull {#sec}\n\nSee :ref[f]  and __this__.\n\n${figure('f')}* Wait. {#step}\n\n::appendix\n\n## More`
  const {pages, log} = build({'a.mdx': titled('A', body.replace('*', '1)'))}, {})
  const {markdown, search} = pages['content/docs/a.mdx']
  assert.is(
    markdown.trim(),
    `## 1 Pull [#sec]

See [Figure 1](#f "Caption")  and __this__.

![A](/a.png)

Figure 1: Caption

1) Wait.

## A More [#more]`,
    log
  )
  assert.equal(search, [
    '1 Pull',
    'A More',
    'Figure 1: Caption',
    'See Figure 1  and this.',
    'Wait.'
  ])
})

test('a caption that splits a group of tabs gets a hint, whose advice works', () => {
  const tabs = (caption = '') =>
    `\`\`\`js ${caption}tab="JS"\na\n\`\`\`\n\n\`\`\`ts tab="TS"\nb\n\`\`\`\n`
  const site = build(
    {
      'a.mdx': titled('A', tabs('"Tides" ')),
      'b.mdx': titled('B', `${tabs()}\nText\n\n:::figure[Tides]{#id}\n${tabs()}:::`)
    },
    {}
  )
  checkMessages(site.log, [/a\.mdx:5:1: hint: .*`:::figure\[Caption]{#id}`.*split-tabs/])
  site.expect({
    'content/docs/b.mdx': {'figure output': ['JSTSa b'], figcaption: ['Listing 1: Tides']}
  })
})

test('a sidebar that gets no numbers gets a hint', () => {
  const {log} = compileSite(
    {
      'next.config.mjs': `import {createMDX} from 'fumadocs-mdx/next'
import withNumbering from 'remark-numbering/fumadocs'
export default withNumbering(createMDX()({}), {book: true})`,
      'lib/source.js':
        "import {loader} from 'fumadocs-core/source'\nexport const source = loader({})",
      ...inDocs({
        'api/meta.json': {root: true},
        'api/a.mdx': titled('A'),
        'guide/meta.json': {root: true},
        'guide/b.mdx': titled('B')
      })
    },
    {only: /never/}
  )
  checkMessages(log, [
    /under `guide` get no numbers.*`book: \[{}, {sidebar: 'guide'}]`.*other-sidebar/,
    /`numberingPlugin\(\)`.* in `lib\/source\.js`.*unnumbered-sidebar/
  ])
})

const translated = {
  'a.mdx': titled('A', figure('f')),
  'a.de.mdx': titled('Ah', figure('e') + figure('f')),
  'b.mdx': titled('B', ':ref[f]'),
  'b.de.mdx': titled('Beh', ':ref[f]'),
  'c.mdx': titled('C')
}

test('each locale is a book in its language', () => {
  const i18n = {defaultLanguage: 'en', languages: ['de', 'en']}
  const site = build(translated, {book: true, loader: {i18n}})
  site.expect({
    'content/docs/b.mdx': {a: ['Figure 1.1'], 'a@href': ['/en/docs/a#f']},
    'content/docs/b.de.mdx': {a: ['Abbildung 1.2'], 'a@href': ['/de/docs/a#f']}
  })
  assert.equal(site.report.sidebars, [
    ['1 Ah', '2 Beh', '3 C'],
    ['1 A', '2 B', '3 C']
  ])
})

test('addresses or locales that differ from the site’s stop it', () => {
  const only = /never/
  const moved = build(translated, {book: true}, {only, real: {baseUrl: '/'}})
  assert.match(moved.log, 'as `/docs/a.de`, but the site serves it at `/a.de`')
  const i18n = {defaultLanguage: 'en', languages: ['en', 'de']}
  assert.match(
    build(translated, {book: true}, {only, real: {i18n}}).log,
    'no book for the locale `en`'
  )
})

test.run()
