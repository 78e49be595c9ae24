// Pages that only the Docusaurus test needs, and other configs for its installed site.
import {rmSync} from 'node:fs'
import * as assert from 'uvu/assert'
import {attributesOf, textsOf} from './browser.js'
import {writeFiles} from './folder.js'
import {checkMessages, checkPages} from './versions.js'

export const config = 'docusaurus.config.js'

const headings = [
  'Don\'t "panic"',
  'Café & `code`',
  'Again',
  'Again',
  '4K at 10:30',
  'A -- B',
  '*Very* [linked](https://example.com)'
].map((title) => `## ${title}\n\n`)
const unlisted = (body, matter = '') => `---\nunlisted: true\n${matter}---\n\n${body}`

export const extraFiles = {
  'docs/anchors.md': unlisted(headings.join(''), 'numbering:\n  headings: <u>1\n'),
  'docs/own-anchors.md': unlisted(headings.join(''), 'numbering: false\n'),
  'docs/broken.md': unlisted('Fine.\n\nSee :ref[nowhere].\n'),
  'docs/groups.md': unlisted('See :ref[causes] and :ref[local-effects].\n'),
  'docs/ids.md': unlisted(
    '# Top {#sec:top}\n\n## A \\{#a/b}\n\n## B {/* #b.C */}\n\n[1](#sec:top) [2](#a/b) [3](#b.C)\n'
  ),
  'docs/outside.mdx': unlisted(
    "import Note from '../src/_note.mdx'\n\n<Note />\n\n:::example[Mine]\nA\n:::\n\n:::remark[Also mine]\nB\n:::\n\n:::lemma\nC\n:::\n"
  ),
  'src/_note.mdx': '*From outside the docs*\n'
}

const figure = (id) => `:::figure[Caption]{#${id}}\nText\n:::\n`

const smallDocs = {
  'small/a.md': `---\ntitle: First\n---\n\n## One\n\n${figure('fig:a')}`,
  'small/b.md': '# Second\n\n## Two\n\nSee :ref[fig:a].\n',
  'small/c.md': '# Third\n'
}

/** Replaces the site's config with one for the small docs. */
function configure(site, {imports, docs = '', rest = '', wrap = (text) => text}) {
  const object = `{
    title: 'Small', url: 'https://example.com', baseUrl: '/tides/', onBrokenLinks: 'ignore', ${rest}
    presets: [['classic', {blog: false, pages: false, docs: {path: 'small', disableVersioning: true, ${docs}}}]]
  }`
  writeFiles(site.folder, {[config]: `${imports}\nexport default ${wrap(object)}\n`})
}

const wrapped = (options) => ({
  imports: "import withNumbering from 'remark-numbering/docusaurus'",
  wrap: (object) => `withNumbering(async () => (${object}), ${options})`
})
const v4 = 'future: {v4: true},'

/** A theme and a plugin that change what is written, each on the pages that ask for it. */
const ownTheme = {
  'src/theme/DocItem/Content.js': `import BrowserOnly from '@docusaurus/BrowserOnly'
import {useDoc} from '@docusaurus/plugin-content-docs/client'
import Original from '@theme-original/DocItem/Content'

export default function Content(props) {
  const {toc, frontMatter: {anchorsFrom, inBrowser}} = useDoc()
  if (inBrowser) return <BrowserOnly>{() => <Original {...props} />}</BrowserOnly>
  const slugOf = (entry) => entry[anchorsFrom].toLowerCase().replace(/\\W+/g, '-')
  const links = anchorsFrom && toc.map((entry) => <a key={entry.id} href={'#' + slugOf(entry)}>Go</a>)
  return <><nav id="own">{links}</nav><Original {...props} /></>
}`,
  'themed/a.md': '---\nanchorsFrom: id\n---\n\n# A\n\n## Git\n',
  'themed/b.md': '---\nanchorsFrom: value\n---\n\n# B\n\n## Svn\n',
  'themed/c.md': '---\ninBrowser: true\n---\n\n# C\n\n## Late\n',
  'themed/d.md': '# D\n\n## Rebuilt\n',
  'themed/api.md': '# API\n',
  'themed.json': JSON.stringify({guide: ['a', 'b', 'c', 'd'], api: ['api']}),
  [config]: `import withNumbering from 'remark-numbering/docusaurus'

const rebuildText = () => function visit(node) {
  node.children &&= node.children.map((child) =>
    child.type === 'text' ? {type: 'text', value: child.value} : visit(child))
  return node
}
const docs = {path: 'themed', sidebarPath: 'themed.json', disableVersioning: true, remarkPlugins: [rebuildText]}
const config = {
  title: 'Themed', url: 'https://example.com', baseUrl: '/tides/', onBrokenLinks: 'ignore', ${v4}
  presets: [['classic', {blog: false, pages: false, docs}]]
}
export default process.env.PLAIN ? config : withNumbering(config, {book: true})
`
}

export function addSetupTests(test, sidebarOf) {
  test('a theme of the site’s own gets no false alarm, after a build without numbers', ({
    site,
    build
  }) => {
    writeFiles(site.folder, ownTheme)
    const usual = site.env
    site.env = {...usual, PLAIN: '1'}
    build('--no-minify')
    site.env = usual
    const log = build('--no-minify')
    rmSync(`${site.folder}/src/theme`, {recursive: true})
    checkPages(site, {
      'build/tides/docs/a/index.html': {
        '.menu__link': ['1 A', '2 B', '3 C', '4 D'],
        '#own a@href': ['#git']
      },
      'build/tides/docs/c/index.html': {'main h2': []},
      'build/tides/docs/d/index.html': {'main h2': ['4.1 Rebuilt\u200b'], '.numbering-number': []}
    })
    checkMessages(log, [
      /the docs in `api` have no numbers.*\[\{sidebar: 'guide'\}, \{sidebar: 'api'\}\].*other-sidebar/,
      /b\.md.*`#2-1-svn`.*use `id`, here `svn`.*numbered-anchor/
    ])
  })

  test('`sidebar` and `parts` shape the book, under webpack and with its warm cache', async ({
    site,
    build,
    open
  }) => {
    const part = (label, items) => ({type: 'category', label, items})
    const sidebars = {
      api: ['api'],
      guide: [part('Basics', ['b']), {...part('More', ['a']), link: {type: 'doc', id: 'c'}}]
    }
    writeFiles(site.folder, {
      ...smallDocs,
      'small/api.md': '# API\n\n## Calls\n\n<!-- MDX 1 -->\n\nSee :ref[b].\n',
      'small.json': JSON.stringify(sidebars)
    })
    configure(site, {
      ...wrapped("{book: {sidebar: 'guide', parts: true}, summary: false}"),
      docs: "sidebarPath: 'small.json'"
    })
    assert.not.match(build('--no-minify'), 'Numbered')
    const page = await open('docs/b')
    assert.equal(await textsOf(page, 'main :is(h1, h2, .numbering-ref)'), [
      '1 Second',
      '1.1 Two',
      'Figure 2.1'
    ])
    assert.equal(await sidebarOf(page), ['Part I: Basics', '1 Second', 'Part II: More', '2 First'])
    assert.equal(await textsOf(await open('docs/api'), 'main :is(h1, h2, .numbering-ref)'), [
      'API',
      'Calls',
      'Chapter 1'
    ])

    site.edit('small/a.md', (text) => text.replace('## One\n', `## One\n\n${figure('fig:new')}`))
    build('--no-minify')
    assert.equal(await textsOf(await open('docs/b'), '.numbering-ref'), ['Figure 2.2'])
  })

  test('without `book` each page is an article, and `pandoc` reads its syntax', async ({
    site,
    build,
    open
  }) => {
    writeFiles(site.folder, {
      'small/api.md': '# API\n',
      'small/_once.md': figure('fig:once'),
      'small/_twice.md': figure('fig:twice'),
      'small/b.md': `import Once from './_once.md'\nimport Twice from './_twice.md'

# Second {#sec:b}\n\nSee @fig:wave.\n\n## Two\n\n<Once />\n\n<Twice />

![A wave](../docs/img/tide.png){#fig:wave width=200}

![Half](../docs/img/tide.png){#fig:half width=50%}\n`,
      'small/c.md': "import Twice from './_twice.md'\n\n# Third\n\n<Twice />\n",
      'notes/2026-01-01-plain.md': `# Plain\n\n## 11.2.1\n\n${figure('fig:note')}`,
      'notes/_part.md': '## Imported\n',
      'notes/2026-01-01-importer.md':
        "import Part from './_part.md'\n\n# Importer\n\nShort.\n\n{/* truncate */}\n\n## Own\n\n<Part />\n",
      'notes/2026-01-01-asks.md': '---\nnumbering: {headings: A}\n---\n\n# Asks\n\n## Lettered\n'
    })
    configure(site, {
      ...wrapped("{pandoc: true, strict: true, only: ['docs']}"),
      rest: `${v4} plugins: [['content-blog', {path: 'notes'}]],`
    })
    build('--no-minify')
    const page = await open('docs/b')
    assert.equal(await sidebarOf(page), ['First', 'API', 'Second', 'Third'])
    assert.equal(await textsOf(page, 'main :is(h1, h2, .numbering-ref, figcaption)'), [
      'Second',
      'Figure 2',
      '1 Two',
      'Figure 1: Caption',
      'Caption',
      'Figure 2: A wave',
      'Figure 3: Half'
    ])
    assert.match(await page.getAttribute('meta[name=description]', 'content'), /^See Figure\s2\.$/)

    const boxOf = (selector) => page.locator(selector).first().boundingBox()
    const [text, fixed, half] = [
      await boxOf('.markdown'),
      await boxOf('img[alt="A wave"]'),
      await boxOf('img[alt=Half]')
    ]
    assert.is(fixed.width, 200)
    assert.ok(Math.abs(half.width - text.width / 2) < 2, `${half.width} of ${text.width}`)
    assert.ok(Math.abs(fixed.height / fixed.width - half.height / half.width) < 0.01)
  })

  test('`only` leaves the blog’s headings without numbers, unless a post asks', async ({open}) => {
    const shown = async (post) =>
      textsOf(await open(`blog/2026/01/01/${post}`), 'main :is(h2, figcaption)')
    assert.equal(await shown('plain'), ['11.2.1', 'Figure 1: Caption'])
    assert.equal(await shown('importer'), ['Own', 'Imported'])
    assert.equal(await shown('asks'), ['A Lettered'])
  })

  test('`strict` fails the build', ({site}) => {
    site.edit('small/c.md', (text) => `${text}\n:ref[nowhere]\n`)
    const {status, log} = site.tryBuild()
    assert.is.not(status, 0)
    assert.match(log, '`strict` is on')
  })

  test('the plugins can be listed by hand, and say so if they are in the wrong list', async ({
    site,
    build,
    open
  }) => {
    writeFiles(site.folder, {
      ...smallDocs,
      'small/c.md': "import Note from '../src/_note.mdx'\n\n# Third\n\n<Note />\n",
      'misplaced/page.md': '## Title\n'
    })
    configure(site, {
      imports: `import remarkNumbering from 'remark-numbering'
import remarkBook, {docusaurusBook} from 'remark-numbering/book'
const book = {root: 'small', chapters: ['a.md', 'b.md']}`,
      docs: 'beforeDefaultRemarkPlugins: [remarkNumbering, [remarkBook, book]]',
      rest: `${v4} plugins: [
        docusaurusBook(book),
        ['content-pages', {path: 'misplaced', remarkPlugins: [remarkNumbering]}]
      ],`
    })
    assert.match(build('--no-minify'), 'move it to `beforeDefaultRemarkPlugins`')
    const page = await open('docs/b')
    assert.equal(await textsOf(page, 'main :is(h1, h2, .numbering-ref)'), [
      '2 Second',
      '2.1 Two',
      'Figure 1.1'
    ])
    assert.equal(await attributesOf(page, '.numbering-ref', 'href'), ['/tides/docs/a#fig:a'])
    assert.equal(await textsOf(await open('docs/c'), 'main em'), ['From outside the docs'])
  })
}
