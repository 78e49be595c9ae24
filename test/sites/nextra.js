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
import {hidden} from '../order'

export default {
  sky: {type: 'separator', title: 'The sky'},
  sun: <Fragment>The <b>Sun</b></Fragment>,
  moon: '2. The Moon',
  ...hidden
}`,
  'order.js': "export const hidden = {draft: {display: 'hidden'}}",
  'content/draft.mdx': '# Draft\n\n## Later',
  'content/sun.mdx':
    '# Sun\n\n## Sun\n\n## Spring {#sec:spring}\n\nSee :ref[fig:day], :ref[nowhere].',
  'content/moon/index.mdx': '---\ntitle: Moon\nasIndexPage: true\n---\n\nSee :ref[sec:spring].',
  'content/moon/pull.md': '# Pull\n\n:::figure[Half a day]{#fig:day}\nAt 10:30\n:::'
}

export const pages = {
  '.next/server/app/docs/sun.html': {
    'nav p': ['Part I: The sky', '1 The Sun', '2 The Moon', '2.1 Pull'],
    'header, h1, h2, a.numbering-ref': ['1 Sun', '1 Sun', '1.1 Sun', '1.2 Spring', 'Figure 2.1'],
    'h2, .numbering-anchor@id': ['sun', 'sec:spring', 'secspring'],
    'a.numbering-ref@href': ['/docs/moon/pull#fig:day']
  },
  '.next/server/app/docs/moon.html': {'header, main a': ['2 Moon', 'Section 1.2']},
  '.next/server/app/docs/draft.html': {'h1, h2': ['Draft', 'Later']}
}

export const messages = [/sun\.mdx:7:20: .*nowhere/, /`moon\/index\.mdx`.*typed-number/]

const version = (nextra, next, more) => ({
  name: `Nextra ${nextra}`,
  dependencies: {nextra, next, react: '^19.2.0', 'react-dom': '^19.2.0'},
  ...more
})

export const versions = [
  // With webpack.
  version('4.3.0', '15.5.31', {overrides: {zod: '4.1.12'}}),
  // Its schemas fail with a later zod.
  version('4.6.1', '16.5.3', {overrides: {zod: '4.1.12'}})
]
