import path from 'node:path'
import {satteri as astroProcessor} from '@astrojs/markdown-satteri'
import extendSatteri from '@remark-numbering/satteri'
import spec from 'commonmark-spec'
import remarkBook from 'remark-numbering/book'
import remarkSmartypants from 'remark-smartypants'
import * as satteri from 'satteri'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {temporaryFolder} from '../../support/folder.js'
import {en} from '../../support/render.js'
import {onSatteri, onUnified, outline} from '../../support/satteri.js'

const features = {
  smartPunctuation: true,
  superscript: true,
  subscript: true,
  wikilinks: true,
  definitionList: true,
  attributes: true,
  directive: true
}
const inlineFeatures = ['"a" -- b... it\'s *"x"* \\"z\\" `"c"`', 'x^2^ H~2~O ~~del~~', '[[Page|t]]']
const blockFeatures = [
  'Term\n: One\n: Two\n\nOther\n\n: Three',
  'Term\n: One\n\n  Two\n\n  - Three',
  '### Title {.a k=v}',
  '```js {.a}\nx\n```',
  ':::tip["Title"]{icon=x}\n"Body"\n:::',
  '- [ ] open\n- [x] done',
  '$x$\n\n$$\ny\n$$'
]
const notInMdx = ['*a*{.b}', '- a {.i}\n- b\n{.l}', '> q\n{.b}', '| a {.c} |\n| - |\n\n{.t}']

const outlineOf = async (setup, source) => outline((await onSatteri(setup)(source)).tree)

test('the site’s features give the same inside our blocks, and beside them', async () => {
  for (const mdx of [false, true]) {
    const setup = {mdx, site: {features}, options: {numbering: false}}
    for (const body of [...inlineFeatures, ...blockFeatures, ...(mdx ? [] : notInMdx)]) {
      const own = await outlineOf({...setup, bare: true}, body)
      assert.is(await outlineOf(setup, body), own)
      assert.match(await outlineOf(setup, `::::box\n${body}\n::::`), own)
    }
  }
})

test('its inline features reach captions, and leave ids as typed', async () => {
  const setup = {site: {features}, options: en}
  const html = await outlineOf(setup, '![a](a.png "It\'s x^2^ -- so") {#c--d}\n\n:ref[c--d]')
  assert.match(html, ': It’s x\n<sup>\n2\n</sup>\n – so')
  assert.match(html, /id="c--d".*href="#c--d"/s)
})

test('a reference leaves the definition list that it stands in', async () => {
  const html = await outlineOf({site: {features}, options: en}, '# A {#a}\n\nTerm\n: See :ref[a]')
  assert.match(html, /<dt>\nTerm.*<dd>\nSee .*Section\u00a01/s)
})

test('the site’s plugins and Astro’s images see what is in our blocks and captions', async () => {
  const shout = {
    name: 'shout',
    inlineCode: ({value}) => ({type: 'text', value: value.toUpperCase()})
  }
  const lazy = {
    name: 'lazy',
    element: {filter: ['img'], visit: (node, editor) => editor.setProperty(node, 'title', 'seen')}
  }
  const run = onSatteri({options: en, site: {mdastPlugins: [shout], hastPlugins: [lazy]}})
  const {tree, output} = await run(':::theorem\n`a`\n\n![x](./x.png "The `b`")\n:::')
  assert.match(outline(tree), /\. A\n.*title="seen".*: The B/s)
  assert.equal(output.metadata.localImagePaths, ['./x.png'])
})

test('CommonMark’s examples come out as without the suite', async () => {
  const site = {features: {smartPunctuation: true}}
  const [bare, ours] = [
    onSatteri({site, bare: true}),
    onSatteri({site, options: {numbering: false}})
  ]
  // An image's title is a caption, also with no number.
  for (const {markdown} of spec.tests.filter(({html}) => !/<img[^>]* title=/.test(html))) {
    const source = markdown.replaceAll('→', '\t')
    if (source.startsWith('---')) continue
    assert.is((await ours(source)).output.code, (await bare(source)).output.code, source)
  }
})

test('a Sätteri with another API stops the build, and the message says what to do', () => {
  const plugins = {remarkPlugins: [], rehypePlugins: []}
  const withoutHooks = (source) => satteri.markdownToHtml(source)
  for (const [processor, changed, expected] of [
    [astroProcessor(), {mdxToMdast: undefined}, 'trees whose offsets'],
    [astroProcessor(), {markdownToHtml: withoutHooks}, 'a `before` hook'],
    [{options: {}}, {}, 'lists of plugins']
  ]) {
    assert.throws(
      () => extendSatteri(processor, {...satteri, ...changed}, plugins),
      new RegExp(`expected ${expected}.*tested on Sätteri 0\\.11\\.7.*processor: unified\\(\\)`)
    )
  }
})

test('a book sees other pages with their smart punctuation, on both processors', async () => {
  const files = {
    'a.md': '# A\n\n::tableofcontents{scope=book}',
    'b.md': "# It's -- b",
    'c.mdx': '# "So" -- c'
  }
  const root = temporaryFolder(files)
  const book = [remarkBook, {root, chapters: ['*']}]
  const onBoth = [
    (mdx) => onSatteri({mdx, plugins: [book], site: {features: {smartPunctuation: true}}}),
    (mdx) => onUnified({mdx, plugins: [book], before: [remarkSmartypants]})
  ]
  for (const on of onBoth) {
    const page = (name) => on(name.endsWith('x'))(files[name], path.join(root, name))
    const contents = outline((await page('a.md')).tree)
    for (const part of ['b.md#its--b', 'It’s', 'c.mdx#so--c', '“So”']) assert.match(contents, part)
    for (const name of ['b.md', 'c.mdx']) assert.equal((await page(name)).file.messages, [])
  }
})

test.run()
