import {existsSync} from 'node:fs'
import path from 'node:path'
import withNumbering from 'remark-numbering/next'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {temporaryFolder} from '../../support/folder.js'
import {compileSite} from '../../support/next-site.js'
import {checkMessages} from '../../support/versions.js'

const figure = (id) => `![A](/a.png "Caption") {#${id}}\n\n`

const configOf = (options, next = {}, {plugins = {}, more = ''} = {}) => ({
  'next.config.mjs': `import createMdx from '@next/mdx'
import {createElement} from 'react'
import withNumbering from 'remark-numbering/next'

const options = {providerImportSource: null, remarkPlugins: ['remark-frontmatter'], ...${JSON.stringify(plugins)}}
const withMdx = createMdx({extension: /\\.mdx?$/, options})
const next = ${JSON.stringify(next)}
export default withNumbering(withMdx(next), ${JSON.stringify({doclang: 'en', ...options})})

// As Next's \`Link\` does.
export const components = {
  a: (props) => createElement('a', {...props, href: props.href.replace(/^(?=\\/)/, next.basePath ?? '')})
}
${more}`
})

test('a book’s addresses are its routes, and its partials count in place', () => {
  const chapters = ['app/(book)/*/page.mdx', 'app/@side/%5Fä/page.md', 'pages/old/index.mdx']
  const site = compileSite({
    ...configOf({book: {chapters}}, {basePath: '/base', trailingSlash: true}),
    'app/(book)/a/page.mdx': `import Part from '@/parts/one.mdx'\n\n# A\n\n<Part />\n\n${figure('own')}`,
    'parts/one.mdx': `## In a part\n\n${figure('part')}`,
    'app/(book)/b/page.mdx':
      '# B\n\n:ref[own], :ref[part], :ref[app/page.mdx#team], [home](/)\n\n::listof[figures]{scope=book}',
    'app/@side/%5Fä/page.md': '# C',
    'pages/old/index.mdx': '# D',
    'app/page.mdx': '# Home\n\n## Team\n\n:ref[own]'
  })
  site.expect({
    'app/(book)/a/page.mdx': {
      'h1, h2, .numbering-label': ['1 A', '1.1 In a part', 'Figure 1.1', 'Figure 1.2']
    },
    'app/(book)/b/page.mdx': {
      'p a': ['Figure 1.2', 'Figure 1.1', 'Team', 'home'],
      'p a@href': ['/base/a/#own', '/base/a/#part', '/base/#team', '/base/'],
      'nav a@href': ['/base/a/#part', '/base/a/#own']
    },
    'app/page.mdx': {'h1, h2, a': ['Home', 'Team', 'Figure 1.2']}
  })
  assert.equal(
    site.outlines.map((outline) => outline.map(({number, href}) => `${number} ${href}`)),
    [['1 /base/a/', '2 /base/b/', '3 /base/_%C3%A4/', '4 /base/old/']]
  )
  checkMessages(site.log, [])
})

test('an alias leads where the site’s `paths` say, and else into `src` first', () => {
  const imports = "import A from 'bits/a.mdx'\nimport B from '~/b.mdx'"
  const {log} = compileSite(
    {
      ...configOf({book: {chapters: ['app/*/*']}}),
      'tsconfig.json': '{"extends": "./base.json", /* A comment. */}',
      'base.json': '{"compilerOptions": {"paths": {"bits/*": ["./none/*", "./deep/down/*"]}}}',
      'app/a/page.mdx': `${imports}\n\n# A\n\n<A />\n\n<B />`,
      'app/b/page.mdx': '# B\n\n:ref[declared] :ref[source] :ref[top]',
      'deep/down/a.mdx': figure('declared'),
      'src/b.mdx': figure('source'),
      'b.mdx': figure('top')
    },
    {only: /app\/b/}
  )
  checkMessages(log, [/unknown id `top`/])
})

test('chapters that are no routes need an `href`', () => {
  const files = {'content/a.mdx': `# A\n\n${figure('f')}`, 'content/b.mdx': '# B\n\n:ref[f]'}
  const book = {root: 'content', chapters: ['*']}
  compileSite({
    ...files,
    ...configOf({book: {...book, href: '/docs/{path}'}}, {basePath: '/base'})
  }).expect({'content/b.mdx': {h1: ['2 B'], 'a@href': ['/base/docs/a#f']}})
  assert.match(compileSite({...files, ...configOf({book})}).log, /`a.mdx`.*no route.*`href`/)
})

test('a route leaves out the whole of its page extension, and other files are no routes', () => {
  const book = {chapters: ['pages/*.page.mdx', 'app/*/*']}
  const site = compileSite({
    ...configOf({book}, {pageExtensions: ['page.js', 'page.mdx']}),
    'pages/one.page.mdx': `import Part from './part.mdx'\n\n# One\n\n<Part />`,
    'pages/part.mdx': figure('f'),
    'app/two/page.page.mdx': '# Two\n\n:ref[f]'
  })
  site.expect({'app/two/page.page.mdx': {a: ['Figure 1.1'], 'a@href': ['/one#f']}})
  assert.equal(
    site.outlines[0].map(({href}) => href),
    ['/one', '/two']
  )
})

test('the site’s plugins may be named in each way that `@next/mdx` takes', () => {
  const plugins = {
    remarkPlugins: [['remark-gfm'], ['remark-math', {singleDollarTextMath: false}]],
    rehypePlugins: [['rehype-slug', {prefix: 'x-'}]],
    recmaPlugins: [['../../idle.js']]
  }
  compileSite({
    ...configOf({book: {chapters: ['app/*/*']}}, {}, {plugins}),
    'idle.js': 'export default () => {}',
    'app/a/page.mdx': '# A\n\n~~old~~ $1 or $2'
  }).expect({'app/a/page.mdx': {'h1, del, code': ['1 A', 'old']}})
})

test('a page that is edited after the site was counted gets no false message', () => {
  const more = `import {writeFileSync} from 'node:fs'
export async function meanwhile(compile) {
  writeFileSync('app/b/page.mdx', '# B\\n\\n## New')
  await compile('app/b/page.mdx')
  writeFileSync('app/b/page.mdx', '# B\\n\\n## New\\n\\n## Newer {#newer}')
  writeFileSync('app/c/page.mdx', '# C\\n\\n:ref[newer]')
  console.log(await compile('app/c/page.mdx'))
}`
  const pages = {'app/a/page.mdx': '# A', 'app/b/page.mdx': '# B', 'app/c/page.mdx': '# C'}
  const config = configOf({book: {chapters: ['app/*/*']}}, {}, {more})
  // A process that has compiled a page before would take that as a new build.
  const {log} = compileSite({...config, ...pages}, {only: /app\/a/})
  checkMessages(log, [])
  assert.match(log, /Section\W2\.2/)
})

test('the text that Turbopack has kept of an edited page gets no message', () => {
  const more = `export const meanwhile = (compile) => compile('app/a/page.mdx', '# A\\n\\n## Old\\n\\n:ref[typo]')`
  const logOf = (next, strict) => {
    const config = configOf({strict, book: {chapters: ['app/*/*']}}, next, {more})
    const site = compileSite({...config, 'app/a/page.mdx': '# A'})
    site.expect({})
    return site.log
  }
  checkMessages(logOf({turbopack: {rules: {'*.svg': ['svg-loader']}}}, true), [])
  // Another loader may have made this text.
  checkMessages(logOf({turbopack: {rules: {'*.md': ['own-loader']}}}), [/book-mismatch/, /`typo`/])
})

test('without a book, each page is an article that knows only its own partials', () => {
  const site = compileSite({
    ...configOf({}),
    'app/a/page.mdx': `import P from './p.mdx'\nimport T from '../twice.mdx'\n\n## One\n\n<P />\n\n<T />\n\n## Three`,
    'app/a/p.mdx': `import Q from './q.mdx'\n\n## Two\n\n<Q />`,
    'app/a/q.mdx': figure('q'),
    'app/twice.mdx': '## Twice',
    'app/b/page.mdx': `import T from '../twice.mdx'\n\n<T />`,
    'content/post.mdx': '## Alone\n\n:ref[q]'
  })
  site.expect({
    'app/a/page.mdx': {'h2, .numbering-label': ['1 One', '2 Two', 'Figure 1', 'Twice', '3 Three']},
    'content/post.mdx': {h2: ['1 Alone']}
  })
  checkMessages(site.log, [/post\.mdx:3:1: .*unknown id `q`/])
})

test('Turbopack’s cache is cleared if it was made without the suite, or with other options', () => {
  const [folder, entry] = [temporaryFolder(), '.next/cache/turbopack/entry']
  const keepsCache = (options) => {
    compileSite({...configOf(options), [entry]: ''}, {folder})
    return existsSync(path.join(folder, entry))
  }
  assert.equal([{}, {}, {doclang: 'de'}].map(keepsCache), [false, true, false])
})

test('a wrong set-up stops with its remedy', async () => {
  assert.throws(() => withNumbering({}, {numbering: {figures: () => ''}}), /`figures`.*JSON/)
  assert.throws(() => withNumbering({}, {book: true}), /Unexpected/)
  assert.throws(() => ({...withNumbering({})}), /outermost/)
  const {webpack} = await withNumbering({})('phase-production-build')
  assert.throws(() => webpack({module: {rules: []}}), /withNumbering\(withMdx\(config\)\)/)
  const rust = withNumbering({experimental: {mdxRs: true}})('phase-production-build')
  assert.match(await rust.catch(String), 'mdxRs')
})

test('an analysis of the bundles gets the plugins, as a build does', async () => {
  assert.type((await withNumbering({})('phase-analyze')).webpack, 'function')
})

test('a config may be a function, and a running site keeps it as it is', async () => {
  const config = withNumbering(async (phase) => ({env: {phase}}))
  assert.equal(await config('phase-production-server'), {env: {phase: 'phase-production-server'}})
})

test.run()
