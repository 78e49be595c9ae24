// Starlight beside the plugins that sites have, and with the titles that authors type.
import {readFileSync} from 'node:fs'
import {suite} from 'uvu'
import * as assert from 'uvu/assert'
import {files as smallSite} from '../sites/starlight.js'
import {launchBrowser} from '../support/browser.js'
import {repository, writeFiles} from '../support/folder.js'
import {Site} from '../support/site.js'
import {checkMessages, checkPages} from '../support/versions.js'

const test = suite('starlight-neighbours')
const docs = 'src/content/docs'
const titled = (title, body = '', matter = '') => `---\ntitle: ${title}\n${matter}---\n\n${body}\n`
const sidebar = '.sidebar-content .top-level :is(summary, a)'

const dependencies = {
  astro: '7.5.1',
  '@astrojs/starlight': '0.43.1',
  'starlight-image-zoom': '0.16.0',
  'starlight-llms-txt': '0.12.0',
  'starlight-sidebar-topics': '0.8.0'
}

const config = (options, processor = '{}') => `
import {satteri} from '@astrojs/markdown-satteri'
import starlight from '@astrojs/starlight'
import numbering from 'remark-numbering/starlight'
import zoom from 'starlight-image-zoom'
import llms from 'starlight-llms-txt'
import topics from 'starlight-sidebar-topics'

const guide = [{label: '1. Basics', items: ['guide/tools', 'guide/setup']}]
const api = [{autogenerate: {directory: 'api'}}]
const theorems = {
  name: 'theorems',
  containerDirective(node, editor) {
    if (node.name === 'theorem') editor.setProperty(node, 'data', {hName: 'blockquote'})
  }
}
const rearrange = {
  name: 'rearrange',
  hooks: {
    'config:setup': ({addRouteMiddleware}) =>
      addRouteMiddleware({entrypoint: './src/rearrange.js', order: 'post'})
  }
}
const renumber = {
  name: 'renumber',
  element: {filter: ['figure'], visit: (node, editor) => editor.setProperty(node, 'dataNumber', '9')}
}

export default {
  site: 'https://example.com',
  markdown: {processor: satteri(${processor})},
  integrations: [starlight({title: 'Tides', pagefind: false, ${options}})]
}`

const files = {
  'package.json': JSON.stringify({private: true, scripts: {build: 'astro build'}, dependencies}),
  'src/content.config.mjs': smallSite['src/content.config.mjs'],
  'src/rearrange.js': `export function onRequest({locals}) {
  const [guide, api] = locals.starlightRoute.sidebar
  guide.entries.reverse()
  api.entries[1].label = 'Zoo'
  console.warn = () => {}
}`,
  [`${docs}/guide/tools.md`]: titled(
    'Tools',
    '## Rods\n\n# Late\n\n:::theorem\nSee :ref[fig:call].\n:::\n\n:::box\nDry\n:::'
  ),
  [`${docs}/guide/setup.md`]: titled('2. Setup', 'See :ref[z].', 'sidebar: {label: 7. Quick}\n'),
  [`${docs}/api/calls.md`]: titled('Calls', ':::figure[A call]{#fig:call}\nText\n:::'),
  [`${docs}/tide.png`]: readFileSync(`${repository}examples/starlight/src/assets/tide.png`),
  [`${docs}/guide/pictures.mdx`]: titled(
    'Pictures',
    `import {Image} from 'astro:assets'
import tide from '../tide.png'

![Half](../tide.png "Half"){width=50%}

:::figure[A tide]{#fig:tide}
<Image src={tide} alt="The water rises" width={200} />
:::

See :ref[fig:tide].`
  ),
  [`${docs}/api/z/b/c/deep.md`]: titled('Deep')
}

function build(site, ...settings) {
  writeFiles(site.folder, {'astro.config.mjs': config(...settings)})
  return site.build()
}

test('the site installs and builds', (context) => {
  context.site = new Site(files, {needsNode24: true})
  const topics = `topics([
    {label: 'Guide', link: '/guide/tools/', items: guide, id: 'guide'},
    {label: 'Elsewhere', link: 'https://example.com/'},
    {label: 'API', link: '/api/calls/', items: api}
  ], {topics: {guide: ['/guide/pictures']}})`
  const plugins = `plugins: [${topics}, llms(), zoom(), numbering({book: true})]`
  context.log = build(context.site, plugins, '{mdastPlugins: [theorems]}')
})

test('each topic is a book, and references cross them, also to a group', ({site}) => {
  checkPages(site, {
    'dist/guide/tools/index.html': {'.numbering-ref@href': ['/api/calls/#fig:call']},
    'dist/guide/setup/index.html': {'.numbering-ref': ['Chapter 2']},
    'dist/api/calls/index.html': {
      [sidebar]: ['1 Calls', '2 z', '2.1 b', '2.1.1 c', 'Deep'],
      figcaption: ['Figure 1.1: A call']
    }
  })
})

test('a typed number shows once if it is the live one, and a late `#` is a section', ({site}) => {
  checkPages(site, {
    'dist/guide/setup/index.html': {
      [sidebar]: ['1 Basics', '1.1 Tools', '1.2 7. Quick'],
      'title, h1': ['1.2 Setup | Tides', '1.2 Setup']
    },
    'dist/guide/tools/index.html': {'main [data-kind=headings]': ['1.1.1 Rods', '1.1.2 Late']}
  })
})

test('there is one hint for each surprise', ({log}) => {
  checkMessages(log, [
    /deep\.md.*deep-page/,
    /setup\.md.*`7\.?`.*typed-number/,
    /tools\.md.*`blocks: \{theorem: false\}`.*site-directive/
  ])
})

test('the build says what each book has numbered', ({log}) => {
  assert.equal(log.match(/Numbered \d.*/g), [
    'Numbered 2 pages in `src/content/docs`, from “1.1 Tools” to “1.2 Setup”, and left out 1',
    'Numbered 1 page in `src/content/docs`, “1 Calls”, and left out 1'
  ])
})

test('`<Image>` is a figure, and a picture that can be zoomed stays over its caption', async ({
  site
}) => {
  checkPages(site, {
    'dist/guide/pictures/index.html': {
      'figcaption, .numbering-ref': ['Figure 1: Half', 'Figure 2: A tide', 'Figure 2']
    }
  })
  const server = await site.serveFolder('dist')
  const browser = await launchBrowser()
  try {
    const page = await browser.newPage()
    await page.goto(`${server.url}/guide/pictures/`)
    const boxes = await page.$$eval('figure starlight-image-zoom-zoomable img', (images) =>
      images.map((image) => {
        const [own, around] = [image, image.closest('figure')].map((one) =>
          one.getBoundingClientRect()
        )
        const isCentred = Math.abs(own.left - around.left - (around.right - own.right)) < 2
        return [isCentred, own.width === 200 ? 200 : Math.round((100 * own.width) / around.width)]
      })
    )
    assert.equal(boxes, [
      [true, 50],
      [true, 200]
    ])
  } finally {
    await browser.close()
    server.close()
  }
})

test('llms.txt has numbered titles and resolved references', ({site}) => {
  const text = site.read('dist/llms-full.txt')
  assert.match(text, /^# 1\.1 Tools$.*See \[Figure\u00a01\.1\]/ms)
  assert.match(text, /^# 1\.2 Setup$/m)
  assert.not.match(text, /:ref|\{#|:::/)
})

test('a list of books, `replace`, and plugins that change the sidebar and a page afterwards', ({
  site
}) => {
  const book =
    "[{sidebar: 'API', name: 'Calls', appendices: ['z']}, {sidebar: '1. Basics', sections: 'files'}]"
  const options = `sidebar: [...guide, {label: 'API', items: api}],
    plugins: [rearrange, numbering({book: ${book}, typedNumbers: 'replace', ignore: ['deep-page']})]`
  const log = build(site, options, '{hastPlugins: [renumber]}')
  checkMessages(log, [
    /calls\.md.* shows 9 .* quote 1\.1.*build-mismatch/,
    /before `\/guide\/tools\/`.*sidebar-order/
  ])
  checkPages(site, {
    'dist/guide/setup/index.html': {
      [sidebar]: [
        '1. Basics',
        '2 Quick',
        '1 Tools',
        'API',
        '1 Calls',
        'A Zoo',
        'A.1 b',
        'A.1.1 c',
        'Deep'
      ],
      '.numbering-ref': ['Appendix A (Calls)'],
      '.numbering-ref@href': ['/api/z/b/c/deep/']
    }
  })
})

test.run()
