export const build = 'next build'

const layout = `import outline from 'remark-numbering/next/outline'

export const Chapters = () => (
  <nav>{outline.map(({href, number, title}) => <a key={href} href={href}>{number} {title}</a>)}</nav>
)`

export const files = {
  'next.config.mjs': `import createMdx from '@next/mdx'
import withNumbering from 'remark-numbering/next'

const config = {basePath: '/base', trailingSlash: true, pageExtensions: ['js', 'page.mdx', 'mdx']}
const book = {chapters: ['app/(book)/*/page.mdx', 'pages/*.mdx']}
export default withNumbering(createMdx()(config), {doclang: 'en', preview: true, book})`,
  'mdx-components.js': `import Link from 'next/link'
export const useMDXComponents = () => ({a: Link})`,
  'chapters.js': layout,
  'app/layout.js': `import {Chapters} from '../chapters.js'
export default ({children}) => <html><body><Chapters /><main>{children}</main></body></html>`,
  'app/(book)/moon/page.mdx': `import Part from './part.mdx'

# The Moon

<Part />

See :ref[sec:spring] and :ref[nowhere].`,
  'app/(book)/moon/part.mdx': ':::figure[Half a day]{#fig:day}\nAt 10:30\n:::',
  'app/(book)/sun/page.mdx':
    '# The Sun\n\n## Spring tides {#sec:spring}\n\n{1 + 1} tides: :ref[fig:day], [the moon](/moon).',
  'app/about/page.mdx': '# About',
  'pages/wind.page.mdx': `import {Chapters} from '../chapters.js'

<Chapters />

# The Wind`
}

const chapters = ['1 The Moon', '2 The Sun', '3 The Wind']

export const pages = {
  '.next/server/app/moon.html': {
    'nav a': chapters,
    'nav a@href': ['/base/moon/', '/base/sun/', '/base/wind/'],
    'h1, figcaption, a.numbering-ref': ['1 The Moon', 'Figure 1.1: Half a day', 'Section 2.1']
  },
  '.next/server/app/sun.html': {
    'main p': ['2 tides: Figure 1.1, the moon.'],
    'main a@href': ['/base/moon/#fig:day', '/base/moon/']
  },
  '.next/server/pages/wind.html': {'nav a': chapters, h1: ['3 The Wind']}
}

export const summary = [
  'Numbered 3 pages in `.`, from “1 The Moon” to “3 The Wind”, and left out 1'
]

export const messages = [/moon\/page\.mdx:7:26: .*nowhere/]

const version = (next, mdx, bundler, flag) => ({
  name: `Next ${next} with ${bundler}`,
  dependencies: {
    next,
    '@next/mdx': mdx,
    '@mdx-js/loader': '^3.1.1',
    react: '^19.2.0',
    'react-dom': '^19.2.0'
  },
  ...(flag && {build: `next build ${flag}`})
})

// The example site has the newest version with Turbopack.
export const versions = [
  version('15.0.8', '15.0.4', 'webpack'),
  // The first whose builds can use Turbopack is 15.3.
  version('15.5.31', '15.5.28', 'Turbopack', '--turbopack'),
  version('16.0.11', '16.0.10', 'Turbopack'),
  version('16.5.3', '16.5.2', 'webpack', '--webpack')
]
