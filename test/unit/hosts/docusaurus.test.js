// What `withNumbering` does to a config. The host test checks what Docusaurus makes of it.
import {createRequire} from 'node:module'
import {pathToFileURL} from 'node:url'
import withNumbering from 'remark-numbering/docusaurus'
import {test} from 'uvu'
import * as assert from 'uvu/assert'

const own = () => {}
const isSetUp = (options) => options?.beforeDefaultRemarkPlugins?.[0].name === 'remarkNumberingSite'

test('the classic preset’s docs, blog and pages are set up, unless they are off', () => {
  for (const name of ['classic', '@docusaurus/preset-classic', '/a/preset-classic/lib/index.js']) {
    const [[kept, options]] = withNumbering({presets: [name]}).presets
    assert.is(kept, name)
    assert.equal([options.docs, options.blog, options.pages].map(isSetUp), [true, true, true])
  }
  assert.is(withNumbering({presets: [['classic', {blog: false}]]}).presets[0][1].blog, false)
})

test('content plugins are found by any of their names, and other entries stay as they are', () => {
  const others = [own, [own, {id: 'a'}], 'ideal-image', ['my-content-docs-search', {}], false, null]
  const named = ['content-docs', ['@docusaurus/plugin-content-blog', {id: 'news'}]]
  const foreign = ['redocusaurus', {specs: []}]
  const {plugins, presets} = withNumbering({
    plugins: [...named, ...others],
    presets: [foreign, ['openapi', {docs: {}}]]
  })
  assert.ok(isSetUp(plugins[0][1]) && isSetUp(plugins[1][1]))
  assert.is(plugins[1][1].id, 'news')
  assert.equal(plugins.slice(2, -1), others)
  assert.is(presets[0], foreign)
  assert.equal(Object.keys(presets[1][1]), ['docs'])
  assert.ok(isSetUp(presets[1][1].docs))
})

test('the site’s own plugins and hooks stay, and its config is not changed', () => {
  const lists = ['beforeDefaultRemarkPlugins', 'remarkPlugins', 'beforeDefaultRehypePlugins']
  const make = () => ({
    markdown: {parseFrontMatter: own},
    presets: [
      [
        'classic',
        {
          docs: {
            sidebarItemsGenerator: own,
            ...Object.fromEntries(lists.map((name) => [name, [own]]))
          }
        }
      ]
    ]
  })
  const config = make()
  const {markdown, presets} = withNumbering(config, {book: true})
  assert.equal(config, make())
  assert.is(markdown.parseFrontMatter, own)
  assert.is(presets[0][1].docs.sidebarItemsGenerator, own)
  for (const name of lists) assert.ok(presets[0][1].docs[name].includes(own), name)
})

test('a config may be a function or a promise', async () => {
  const config = {presets: ['classic']}
  for (const made of [withNumbering(() => config)(), withNumbering(Promise.resolve(config))])
    assert.ok(isSetUp((await made).presets[0][1].docs))
})

test('wrong options stop the config, and say what is expected', () => {
  const cases = [
    [{book: 'guide'}, /`guide` for `book`, expected `true`/],
    [
      {book: {chapters: ['a.md']}},
      /`chapters`, expected `sidebar`, `parts`, `appendices` or `sections`/
    ],
    [{only: 'docs'}, /`only`, expected a list/],
    [{only: ['doc']}, /`doc` for `only`.*`docs`\?/],
    [{only: ['blog'], book: true}, /`blog` for `only`.*only the pages of a book/],
    [{book: {sidebar: 1}}, /`book.sidebar`/],
    [{book: {parts: 'yes'}}, /`book.parts`/],
    [{book: {appendices: 'glossary'}}, /`book.appendices`, expected a list/],
    [{preview: 'on'}, /`on` for `preview`/],
    [{doclnag: 'en'}, /`doclang`\?/],
    [{books: true}, /`book`\?/],
    [true, /`options`, expected an object/]
  ]
  for (const [options, message] of cases)
    assert.throws(() => withNumbering({presets: ['classic']}, options), message)
  assert.throws(() => withNumbering({book: true}), /expected a Docusaurus config/)
})

// Docusaurus's loader of configs resolves as `require` does, and transpiles all but `.cjs` files.
if (process.features.require_module)
  test('what a config may import is left to Node, and is the same copy', async () => {
    const require = createRequire(import.meta.url)
    const {exports} = require('remark-numbering/package.json')
    for (const subpath of Object.keys(exports)) {
      if (!exports[subpath].types || /astro|starlight|preview|next|nextra|fumadocs/.test(subpath))
        continue
      const name = `remark-numbering${subpath.slice(1)}`
      assert.match(require.resolve(name), /\.cjs$/, `${subpath} needs \`require\` in package.json`)
      const byPath = await import(pathToFileURL(require.resolve(name)))
      for (const [key, value] of Object.entries(await import(name))) {
        assert.is(require(name)[key], value)
        assert.is(byPath[key], value)
      }
    }
  })

test.run()
