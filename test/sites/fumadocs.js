const titled = (title, body, more = '') => `---\ntitle: ${title}\n${more}---\n\n${body}\n`

export const build = 'next build'

const collection = `const docs = defineDocs({
  // Notes are no pages.
  dir: 'content/docs',
  docs: {files: ['**/*.mdx', '!**/notes.mdx'], postprocess: {includeProcessedMarkdown: true}}
})`

const source = (head) => `import {loader} from 'fumadocs-core/source'
import numberingPlugin from 'remark-numbering/fumadocs/source'
${head}

export const source = loader({
  baseUrl: '/docs',
  source: docs.toFumadocsSource(),
  plugins: [numberingPlugin()]
})`

// The theme only shows what these give, and would triple the time of a build.
export const files = {
  'next.config.mjs': `import {createMDX} from 'fumadocs-mdx/next'
import withNumbering from 'remark-numbering/fumadocs'

const config = {typescript: {ignoreBuildErrors: true}}
export default withNumbering(createMDX()(config), {doclang: 'en', book: true})`,
  'lib/source.js': source(`import {defineDocs} from 'fumadocs-mdx/macro'\n\n${collection}`),
  'app/layout.js': 'export default ({children}) => <html><body>{children}</body></html>',
  'app/docs/[...slug]/page.js': `import {source} from '../../../lib/source.js'

const names = ({children = []}) => children.flatMap((node) => [node.name, ...names(node)])
export const generateStaticParams = () => source.generateParams()

export default async function Page({params}) {
  const {data} = source.getPage((await params).slug)
  const {body: Body, toc} = (await data.load?.()) ?? data
  const {structuredData} = data
  const search = typeof structuredData === 'function' ? await structuredData() : structuredData
  return (
    <>
      <nav>{names(source.getPageTree()).join(', ')}</nav>
      <h1>{data.title}</h1>
      <aside>{toc.map(({url, title}) => <a key={url} href={url}>{title}</a>)}</aside>
      <main><Body /></main>
      <output>{[...search.headings, ...search.contents].map(({content}) => content).join(' | ')}</output>
      <pre>{await data.getText('processed')}</pre>
    </>
  )
}`,
  'content/docs/meta.json': '{"pages": ["moon", "stars"]}',
  'content/docs/moon.mdx': titled(
    'The Moon',
    '## Pull {#sec:pull}\n\n<include>../part.mdx#day</include>\n\n## Aside [!toc]\n\n:ref[nowhere]\n\n<include>../code.js</include>\n\n:::figure[Last]{#fig:last}\nAt 24:00\n:::',
    'numbering: {figures: 1-a}\n'
  ),
  'content/docs/stars/tail.mdx': titled('The Tail', ':ref[fig:last] in :ref[stars]'),
  'content/code.js': 'let tide\n',
  'content/part.mdx':
    '### Day\n\n:::figure[Half a day]{#fig:day}\nAt 10:30\n:::\n\n#### Night\n\n:::figure[Dark]\nAt 23:00\n:::\n\n### Year\n',
  'content/docs/stars/notes.mdx': titled('Notes', ''),
  'content/docs/stars/sun.mdx': titled('The Sun', '## Spring {#sec:spring}\n\nSee :ref[fig:day].')
}

/** What depends on whether an included section has its subheadings. */
const included = (contents, captions) => ({
  '.next/server/app/docs/moon.html': {
    'h1, h2': ['1 The Moon', '1.1 Pull', '1.2 Aside'],
    figcaption: ['Figure 1-a: Half a day', ...captions],
    'h2@id': ['sec:pull', 'aside-toc'],
    'aside a': ['1.1 Pull', '1.1.1 Day', ...contents],
    'main code': ['let tide']
  },
  '.next/server/app/docs/stars/tail.html': {
    'main a': [captions.at(-1).replace(': Last', ''), 'Chapter 2']
  }
})

export const pages = {
  ...included([], ['Figure 1-b: Last']),
  '.next/server/app/docs/stars/sun.html': {
    nav: ['1 The Moon, 2 Stars, 2.1 The Sun, 2.2 The Tail'],
    'main a@href': ['/docs/moon#fig:day'],
    output: ['2.1.1 Spring | See Figure 1-a.'],
    pre: ['## 2.1.1 Spring [#sec:spring] See [Figure 1-a](/docs/moon#fig:day "Half a day").']
  }
}

export const summary = [
  'Numbered 3 pages in `content/docs`, from “1 The Moon” to “2.2 The Tail”, and left out none'
]

export const messages = [/moon\.mdx:12:1: .*nowhere/]

const version = (mdx, core, more) => ({
  name: `Fumadocs MDX ${mdx}`,
  dependencies: {
    'fumadocs-mdx': mdx,
    'fumadocs-core': core,
    next: '16.5.3',
    react: '^19.2.0',
    'react-dom': '^19.2.0'
  },
  ...more
})

/** Before the macro, a collection was declared in the config. */
const inConfig = {
  'source.config.ts': `import {defineDocs} from 'fumadocs-mdx/config'\n\nexport ${collection}`,
  'lib/source.js': source("import {docs} from '../.source/server.ts'")
}

export const versions = [
  version('14.3.2', '16.8.12', {files: inConfig}),
  version('15.2.3', '16.12.1', {files: inConfig, build: 'next build --webpack'}),
  version('15.6.4', '16.19.7'),
  version('16.1.0', '16.20.2', {
    needsNode24: true,
    pages: included(['Night'], ['Figure 1-b: Dark', 'Figure 1-c: Last'])
  })
]
