export const build = 'next build'

// The theme only shows what these give, and would triple the time of a build.
export const files = {
  'next.config.mjs': `import nextra from 'nextra'
import withNumbering from 'remark-numbering/nextra'

const withNextra = nextra({contentDirBasePath: '/docs', codeHighlight: false})
export default withNumbering(withNextra({}), {doclang: 'en', book: {parts: true}})`,
  'mdx-components.js': 'export const useMDXComponents = () => ({})',
  'app/layout.js': `import {normalizePages} from 'nextra/normalize-pages'
import {getPageMap} from 'nextra/page-map'
import numberPageMap from 'remark-numbering/nextra/page-map'

const Titles = ({list}) => list.map(({name, title, children = []}) => (
  <div key={name}><p>{title}</p><Titles list={children} /></div>
))

export default async function Layout({children}) {
  const {docsDirectories} = normalizePages({list: numberPageMap(await getPageMap()), route: '/docs'})
  return <html><body><nav><Titles list={docsDirectories} /></nav>{children}</body></html>
}`,
  'app/_meta.js': "export default {docs: {type: 'page'}}",
  'app/docs/[...path]/page.js': `import {generateStaticParamsFor, importPage} from 'nextra/pages'

export const generateStaticParams = generateStaticParamsFor('path')

export default async function Page({params}) {
  const {default: Content, metadata} = await importPage((await params).path)
  return <><header>{metadata.title}</header><main><Content /></main></>
}`,
  'content/_meta.jsx': `import {Fragment} from 'react'
import {hidden} from 'order/hidden'
import {version} from 'react-dom'

export default {
  sky: {type: 'separator', title: 'The sky'},
  sun: <Fragment>The <b>Sun</b></Fragment>,
  moon: '2. The Moon',
  ...hidden,
  source: {title: 'Source', href: version}
}`,
  'jsconfig.json': '{"compilerOptions": {"paths": {"order/*": ["./lists/*"]}}}',
  'lists/hidden.js': "export const hidden = {draft: {display: 'hidden'}}",
  // An order that is spread in from a package cannot be seen.
  'content/moon/_meta.js': "import {names} from 'nav'\n\nexport default {...names}",
  'nav/package.json': '{"name": "nav", "type": "module", "main": "index.js"}',
  'nav/index.js': "export const names = {pull: 'Pull'}",
  'content/draft.mdx': '# Draft\n\n## Later\n\n:ref[the-sky]',
  'content/sun.mdx':
    '# Sun\n\n## Sun\n\n## Spring {#sec:spring}\n\nSee :ref[fig:day], :ref[nowhere].',
  'content/moon/index.mdx':
    "export const metadata = {title: 'Moon', asIndexPage: true}\n\nSee :ref[sec:spring].",
  'content/moon/pull.md': '# Pull\n\n:::figure[Half a day]{#fig:day}\nAt 10:30\n:::'
}

export const pages = {
  '.next/server/app/docs/sun.html': {
    'nav p': ['Part I: The sky', '1 The Sun', '2 The Moon', '2.1 Pull', 'Source'],
    'header, h1, h2, a.numbering-ref': ['1 Sun', '1 Sun', '1.1 Sun', '1.2 Spring', 'Figure 2.1'],
    'h2, .numbering-anchor@id': ['sun', 'sec:spring', 'secspring'],
    'a.numbering-ref@href': ['/docs/moon/pull#fig:day']
  },
  '.next/server/app/docs/moon.html': {'header, main a': ['2 Moon', 'Section 1.2']},
  '.next/server/app/docs/draft.html': {'h1, h2, main a': ['Draft', 'Later', 'Part I']}
}

export const summary = ['Numbered 3 pages in `content`, from “1 Sun” to “2.1 Pull”, and left out 1']

export const messages = [
  /sun\.mdx:7:20: .*nowhere/,
  /`moon\/index\.mdx`.*typed-number/,
  /moon\/_meta\.js:.*unread-order/
]

const version = (nextra, next, react, more) => ({
  name: `Nextra ${nextra}`,
  dependencies: {nextra, next, nav: 'file:nav', react, 'react-dom': react},
  ...more
})

export const versions = [
  // With webpack.
  version('4.3.0', '15.5.31', '^18.3.1', {overrides: {zod: '4.1.12'}}),
  // Its schemas fail with a later zod.
  version('4.6.1', '16.5.3', '^19.2.0', {overrides: {zod: '4.1.12'}})
]
