// A site with three books in two docs plugins, built once in the installed example.
import * as assert from 'uvu/assert'
import {config} from './docusaurus-setups.js'
import {writeFiles} from './folder.js'
import {checkMessages, checkPages} from './versions.js'

const figure = (id) => `:::figure[Caption]{#${id}}\nText\n:::\n`
const page = (matter, body = '') => `---\n${matter}\n---\n\n${body}\n`
const category = (label, id, items) => ({type: 'category', label, link: {type: 'doc', id}, items})

const files = {
  [config]: `import remarkMath from 'remark-math'
import withNumbering from 'remark-numbering/docusaurus'

async function parseFrontMatter(input) {
  const result = await input.defaultParseFrontMatter(input)
  if (result.frontMatter.role === 'preface') result.frontMatter.unnumbered = true
  if (result.frontMatter.role === 'chapter') delete result.frontMatter.unnumbered
  if (result.frontMatter.role) result.frontMatter.description = result.content.slice(0, 30)
  return result
}
const stripOnePage = () => (tree, file) => {
  if (!file.path.endsWith('stripped.md')) return
  const heading = tree.children.find(({type}) => type === 'heading')
  Object.assign(heading, {data: {}, children: [{type: 'text', value: 'Bare'}]})
}

const ownDirectives = () => (tree) => {
  for (const node of tree.children)
    if (['box', 'exercise'].includes(node.name)) node.data = {hName: 'address'}
}

const config = {
  title: 'Site', url: 'https://example.com', baseUrl: '/tides/', onBrokenLinks: 'ignore',
  future: {v4: true}, markdown: {parseFrontMatter, anchors: {maintainCase: true}},
  presets: [['classic', {
    docs: {path: 'guide', sidebarPath: 'guide.json', disableVersioning: true, remarkPlugins: [stripOnePage, ownDirectives]},
    blog: {path: 'news'},
    pages: false
  }]],
  plugins: [['content-docs', {id: 'course', path: 'course', routeBasePath: 'course', remarkPlugins: [remarkMath]}]]
}
export default withNumbering(config, {blocks: {box: false}, book: [{sidebar: 'guide', sections: 'files'}, {sidebar: 'api'}, {sidebar: 'course'}]})
`,
  'guide.json': JSON.stringify({
    guide: ['preface', category('Basics', 'basics', ['intro']), 'stripped'],
    api: [
      category('Calls', 'calls', [
        category('Reading', 'reading', [category('Files', 'files', ['deep'])])
      ]),
      'intro'
    ]
  }),
  'guide/preface.md': page('title: Preface\nrole: preface', 'See :ref[basics].\n\n## Thanks'),
  'guide/basics.md': page('title: Basics\nrole: chapter\nunnumbered: true', '## One\n\n## Two'),
  'guide/intro.md': page(
    'title: Intro',
    `${figure('fig:intro')}\n:ref[eq:sum] :ref[fig:loose] :ref[fig:post] :ref[/blog/b#fig:twice] :ref[/course/sums]\n\n:ref[fig:twice]`
  ),
  'guide/stripped.md': page('title: Stripped', '## Bare'),
  'guide/calls.md': page('title: Calls', '## Own API'),
  'guide/reading.md': page('title: Reading', ':::box\nMine\n:::\n\n:::exercise\nTaken\n:::'),
  'guide/files.md': page('title: Files'),
  'guide/deep.md': page('title: Deep'),
  'guide/loose.md': page('title: Loose', figure('fig:loose')),
  'course/1-intro.md': page('title: Welcome'),
  'course/2-sums.md': page(
    'title: 1. Sums\nsidebar_label: 1. Adding',
    '$$\n\\frac{a b}{c}\n\\label{eq:sum}\n$$\n\n:ref[intro] :ref[fig:intro]'
  ),
  'course/3-more/_category_.json': '{"label": "2. More"}',
  'course/3-more/products.md': page('title: 2.1 Products'),
  'news/a.md': page(
    'title: A\ndate: 2026-01-01',
    `Cut {/* truncate */} here.\n\n## Below\n\n${figure('fig:post')}\n${figure('fig:twice')}`
  ),
  'news/b.md': page(
    'title: B\ndate: 2026-01-02',
    `[Short](#fig:intro).\n\n{/* truncate */}\n\n${figure('fig:twice')}`
  )
}

const built = (pages) =>
  Object.fromEntries(
    Object.entries(pages).map(([route, found]) => [`build/tides/${route}/index.html`, found])
  )
const sidebar = '.menu__link'
const contents = '.table-of-contents__link'

export function addBookTests(test) {
  test('a site with several books builds', (context) => {
    writeFiles(context.site.folder, files)
    context.log = context.build('--no-minify')
  })

  test('each sidebar is a book, and a doc in two of them keeps its first number', ({site}) => {
    checkPages(
      site,
      built({
        'docs/files': {[sidebar]: ['1 Calls', '1.2 Reading', '1.2.1 Files', 'Deep', '1.1 Intro']},
        'docs/intro': {h1: ['1.1 Intro']}
      })
    )
  })

  test('`parseFrontMatter` decides what is unnumbered, and `sections` closes the gap', ({site}) => {
    checkPages(
      site,
      built({
        'docs/preface': {
          h1: ['Preface'],
          [contents]: ['Thanks'],
          'meta[name=description]@content': ['See Chapter\u00a01.']
        },
        'docs/basics': {
          [sidebar]: ['Preface', '1 Basics', '1.1 Intro', '2 Stripped'],
          [contents]: ['One', 'Two']
        }
      })
    )
  })

  test('a numbered heading’s anchor follows `anchors.maintainCase`', ({site}) => {
    checkPages(
      site,
      built({'docs/calls': {[contents]: ['1.1 Own API'], 'main h2@id': ['Own-API']}})
    )
  })

  test('references reach other books, and pages outside all books', ({site}) => {
    checkPages(
      site,
      built({
        'docs/intro': {
          'a.numbering-ref': ['Equation (2.1)', 'Figure 1', 'Figure 1', 'Figure 1', 'Chapter 2'],
          'a.numbering-ref@href': [
            '/tides/course/sums#eq:sum',
            '/tides/docs/loose#fig:loose',
            '/tides/blog/a#fig:post',
            '/tides/blog/b#fig:twice',
            '/tides/course/sums'
          ]
        },
        // Both docs plugins have an `intro`.
        'course/sums': {
          'a.numbering-ref@href': ['/tides/course/intro', '/tides/docs/intro#fig:intro']
        },
        blog: {
          '.markdown p': ['Short.', 'Cut'],
          '.markdown a@href': ['/tides/docs/intro#fig:intro']
        }
      })
    )
  })

  test('`blocks` gives a directive back to the site’s own plugin', ({site}) => {
    checkPages(site, built({'docs/reading': {'main address': ['Mine']}}))
  })

  test('each surprise gets one hint', ({log}) => {
    checkMessages(log, [
      /`deep\.md` has no number.*headings: '1\.1\.1\.1'.*deep-page/,
      /skips to 1\.2 under `calls\.md`.*sections: 'files'.*sidebar-gap/,
      /one behind; add `unnumbered: true` to the front matter of `1-intro\.md`.*typed-number/,
      /renders `:::exercise` too.*blocks: \{exercise: false\}.*site-directive/,
      /`stripped\.md` has none of its numbers.*build-mismatch/,
      /intro\.md:11:1: .*write `:ref\[\/blog\/b#fig:twice\]` or `:ref\[\/blog\/a#fig:twice\]`/
    ])
  })

  test('the build says what each book has numbered', ({log}) => {
    assert.equal(log.match(/Numbered \d.*/g), [
      'Numbered 3 pages in `guide`, from “1 Basics” to “2 Stripped”, and left out 2',
      'Numbered 3 pages in `guide`, from “1 Calls” to “1.2.1 Files”, and left out 1',
      'Numbered 3 pages in `course`, from “1 Welcome” to “3.1 2.1 Products”, and left out none'
    ])
  })

  test('with that advice taken, a typed number shows once in titles and labels', ({
    site,
    build
  }) => {
    site.edit('course/1-intro.md', (text) => text.replace('title', 'unnumbered: true\ntitle'))
    build('--no-minify')
    checkPages(
      site,
      built({
        'course/more/products': {
          'title, h1': ['2.1 Products | Site', '2.1 Products'],
          [sidebar]: ['Welcome', '1 Adding', '2 More', '2.1 Products'],
          '.pagination-nav__label': ['1 Adding']
        },
        'docs/intro': {'a.numbering-ref[href$=sum]': ['Equation (1.1)']}
      })
    )
  })

  test('the message for a wrong sidebar lists those of all docs plugins', ({site}) => {
    site.edit(config, (text) => text.replace("sidebar: 'course'", "sidebar: 'coarse'"))
    const {status, log} = site.tryBuild()
    assert.is.not(status, 0)
    assert.match(
      log,
      /`coarse` for `book.sidebar`.*`guide`, `api` or `course\/defaultSidebar`.*`course`\?/
    )
  })
}
