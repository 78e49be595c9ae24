// Astro beside the plugins, directives and integrations that sites have.
import {rmSync} from 'node:fs'
import {suite} from 'uvu'
import {writeFiles} from '../support/folder.js'
import {Site} from '../support/site.js'
import {checkMessages, checkPages} from '../support/versions.js'

const test = suite('astro-neighbours')
const titled = (title, body = '') => `---\ntitle: ${title}\n---\n\n${body}\n`
const figure = (id) => `:::figure[A]{#${id}}\nText\n:::\n\n`

const dependencies = {
  astro: '7.5.1',
  '@astrojs/markdown-remark': '^7.3.10',
  '@astrojs/mdx': '8.1.6',
  'astro-mermaid': '^2.0.0',
  'remark-directive': '^4.0.0',
  'remark-sectionize': '^2.1.0'
}

/** A site on unified, whose own plugins make an excerpt and render `:::theorem`. */
const config = ({options = '', mdx = '{}', first = '', last = ''} = {}) => `
import {unified} from '@astrojs/markdown-remark'
import {satteri} from '@astrojs/markdown-satteri'
import mdx from '@astrojs/mdx'
import mermaid from 'astro-mermaid'
import remarkDirective from 'remark-directive'
import numbering from 'remark-numbering/astro'
import remarkSectionize from 'remark-sectionize'

const textOf = (node) => node.value ?? node.children.map(textOf).join('')
const excerpt = () => ({children}, {data}) => {
  const first = children.find(({type}) => type === 'paragraph')
  data.astro.frontmatter.excerpt = first && textOf(first)
}
const theorems = () => function visit(node) {
  if (node.name === 'theorem') node.data = {hName: 'blockquote', hProperties: node.attributes}
  node.children?.forEach((child) => visit(child))
}
const remarkPlugins = [excerpt, remarkDirective, remarkSectionize, theorems]
const quote = () => (tree) => {
  tree.children = [{type: 'blockquote', children: tree.children}]
}
const quoteFirst = {
  name: 'quote-first',
  hooks: {
    'astro:config:setup': ({config}) =>
      void config.markdown.processor.options.remarkPlugins.unshift(quote)
  }
}
const replacing = {
  name: 'replacing',
  hooks: {
    'astro:config:setup': ({updateConfig}) => void updateConfig({markdown: {processor: unified()}})
  }
}
const mdxOptions = ${mdx}

export default {
  i18n: {defaultLocale: 'en', locales: ['en', 'cs', 'de']},
  markdown: {processor: unified({remarkPlugins})},
  integrations: [${first} mdx(mdxOptions), numbering({doctype: 'article', ${options}}), ${last}]
}`

const files = {
  'package.json': JSON.stringify({private: true, scripts: {build: 'astro build'}, dependencies}),
  'src/content.config.mjs': `import {defineCollection} from 'astro:content'
import {glob} from 'astro/loaders'

const loader = glob({base: 'src/content/docs', pattern: ['**/*.{md,mdx}', '!**/_*.mdx']})
export const collections = {docs: defineCollection({loader})}`,
  'src/pages/docs/[...id].astro': `---
import {getCollection, render} from 'astro:content'
export const getStaticPaths = async () =>
  (await getCollection('docs')).map((entry) => ({params: {id: entry.id}, props: {entry}}))
const {Content, remarkPluginFrontmatter} = await render(Astro.props.entry)
---
<meta charset="utf-8" /><header>{remarkPluginFrontmatter.excerpt}</header><main><Content /></main>`,
  'src/content/docs/tides.md': titled(
    'Tides',
    `See :ref[flow].

## Flow

\`\`\`mermaid "Ebb and flood" {#flow}
graph LR
\`\`\`

:::theorem{title="Newton"}
It is the Moon.
:::`
  ),
  'src/content/docs/waves.mdx': titled('Waves', '## Swell'),
  'src/content/docs/sdk/cs/intro.md': titled('C#', figure('sharp')),
  'src/content/docs/de/intro.md': titled('Deutsch', figure('german'))
}

function build(site, setup) {
  writeFiles(site.folder, {'astro.config.mjs': config(setup)})
  rmSync(`${site.folder}/node_modules/.astro`, {recursive: true, force: true})
  return site.build()
}

test('the site installs and builds', (context) => {
  context.site = new Site(files, {needsNode24: true})
  context.log = build(context.site, {first: 'mermaid(),'})
})

test('the site’s plugins get numbered headings, resolved references and whole figures', ({
  site
}) => {
  checkPages(site, {
    'dist/docs/tides/index.html': {
      header: ['See Figure 1.'],
      'section > h2': ['1 Flow'],
      'figure > .mermaid, figcaption': ['graph LR', 'Figure 1: Ebb and flood']
    },
    'dist/docs/waves/index.html': {'section > h2': ['1 Swell']}
  })
})

test('only a collection’s first folder is a locale', ({site}) => {
  checkPages(site, {
    'dist/docs/sdk/cs/intro/index.html': {figcaption: ['Figure 1: A']},
    'dist/docs/de/intro/index.html': {figcaption: ['Abbildung 1: A']}
  })
})

test('a directive that the site renders keeps its title, and gets a hint', ({site, log}) => {
  checkPages(site, {
    'dist/docs/tides/index.html': {'.numbering-theorem': ['Theorem 1 (Newton). It is the Moon.']}
  })
  checkMessages(log, [/`blocks: \{theorem: false\}`.*site-directive/])
})

test('`blocks` gives it back, and an `mdx()` without the suite gets a hint', ({site}) => {
  const log = build(site, {options: 'blocks: {theorem: false}', mdx: '{processor: satteri()}'})
  checkPages(site, {'dist/docs/tides/index.html': {'blockquote@title': ['Newton']}})
  checkMessages(log, [/waves\.mdx.*`mdx`.*build-mismatch/])
})

test('the option `mdx` adds the suite to it', ({site}) => {
  const options = 'blocks: {theorem: false}, mdx: mdxOptions'
  for (const mdx of ['{processor: satteri()}', '{extendMarkdownConfig: false}']) {
    checkMessages(build(site, {options, mdx}), [])
    checkPages(site, {'dist/docs/waves/index.html': {h2: ['1 Swell']}})
  }
})

test('a book has the pages that Astro has, at Astro’s addresses', ({site}) => {
  writeFiles(site.folder, {
    'src/pages/guide/_drafts/a.md': titled('Draft'),
    'src/pages/guide/b.md': titled('B', `${figure('b')}:ref[notes], :ref[home]`),
    'src/content/docs/_notes.md': titled('Notes', figure('notes')),
    'src/content/docs/_part.mdx': '## Part',
    'src/content/docs/index.md': titled('Home', figure('home'))
  })
  const book = `[
    {root: 'src/pages/guide', chapters: ['**/*.md'], href: '/guide/{path}/'},
    {root: 'src/content/docs', chapters: ['_*', 'index.md'], href: '/docs/{path}/'}
  ]`
  const options = `blocks: {theorem: false}, doctype: 'book', book: ${book}`
  checkMessages(build(site, {options}), [])
  checkPages(site, {
    'dist/guide/b/index.html': {
      'figcaption, .numbering-ref': ['Figure 1.1: A', 'Figure 1.1', 'Figure 2.1'],
      '.numbering-ref@href': ['/docs/_notes/#notes', '/docs/index/#home']
    },
    'dist/docs/_notes/index.html': {figcaption: ['Figure 1.1: A']},
    'dist/docs/index/index.html': {figcaption: ['Figure 2.1: A']}
  })
  rmSync(`${site.folder}/src/pages/guide`, {recursive: true})
})

test('a plugin that still comes before the suite is found in the written pages', ({site}) => {
  const book = "{root: 'src/content/docs', chapters: ['tides.md'], href: '/docs/{path}/'}"
  const log = build(site, {
    options: `blocks: {theorem: false}, book: ${book}`,
    last: 'quoteFirst'
  })
  checkMessages(log, [
    /book-mismatch/,
    /`tides\.md` has no numbers on its headings.*build-mismatch/
  ])
})

test('so is an integration that replaces the processor', ({site}) => {
  checkMessages(build(site, {last: 'replacing'}), [/list `numbering\(\)` after it.*build-mismatch/])
})

test.run()
