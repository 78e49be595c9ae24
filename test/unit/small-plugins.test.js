import headingsOnSecondCore from '@remark-numbering/heading-numbers'
import pandocOnSecondCore from '@remark-numbering/pandoc-syntax'
import quarkdownOnSecondCore from '@remark-numbering/quarkdown-syntax'
import remarkMdx from 'remark-mdx'
import remarkNumbering from 'remark-numbering'
import captionNumbers from 'remark-numbering/caption-numbers'
import customNumbered from 'remark-numbering/custom-numbered'
import headingNumbers from 'remark-numbering/heading-numbers'
import localize from 'remark-numbering/localize'
import numberingConfig from 'remark-numbering/numbering-config'
import remarkPandoc from 'remark-numbering/pandoc'
import remarkQuarkdown from 'remark-numbering/quarkdown'
import remarkRehype from 'remark-rehype'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {browserBundle} from '../support/bundle.js'
import {figure, inspect, markdownParser} from '../support/render.js'

const render = (plugins, markdown) =>
  inspect(markdownParser().use(plugins).use(remarkRehype), markdown)

test('a small plugin’s options merge with the preset’s, on either side of it', () => {
  const preset = [
    remarkNumbering,
    {doclang: 'de', numbering: {headings: 'I'}, blocks: {rule: {name: 'Regel'}}}
  ]
  const small = [
    [numberingConfig, {numbering: {figures: 'A', rules: '1'}}],
    [localize, {localization: {std: {de: {figure: 'Bild'}}}}],
    customNumbered,
    captionNumbers
  ]
  const markdown = `# Sea\n\n${figure()}\n\n:::rule\nx\n:::`
  for (const plugins of [
    [preset, ...small],
    [...small, preset]
  ]) {
    const {query} = render(plugins, markdown)
    assert.equal(query('h1'), ['I Sea'])
    assert.equal(query('.numbering-label'), ['Bild A', 'Regel 1'])
  }
})

test('where two give one option, the later wins, and neither’s object changes', () => {
  const first = {numbering: {headings: 'I'}}
  const later = [numberingConfig, {numbering: {headings: 'A'}}]
  assert.equal(render([[remarkNumbering, first], later], '# Sea').query('h1'), ['A Sea'])
  assert.equal(first, {numbering: {headings: 'I'}})
})

test('plugins on two copies of the core read MDX as those on one do', () => {
  const markdown = `# Sea {#sea}\n\n![a](a.png "Bay")\n{#bay}\n\n{1 + 1}\n\n{{< pagebreak >}}\n\n{2}\n\n:ref[bay]`
  const treeOf = (plugins, source) => render([remarkMdx, ...plugins], source).tree
  assert.equal(
    treeOf([remarkNumbering, pandocOnSecondCore], markdown),
    treeOf([remarkNumbering, remarkPandoc], markdown)
  )
  const plain = markdown.replace('{{< pagebreak >}}', '')
  assert.equal(
    treeOf([headingsOnSecondCore, remarkNumbering, remarkPandoc, quarkdownOnSecondCore], plain),
    treeOf([remarkNumbering, remarkPandoc, remarkQuarkdown], plain)
  )
})

test('a bundle holds the parsers of YAML, TOML and HTML only for plugins that read them', () => {
  const parsersIn = (name) => {
    const code = browserBundle([`remark-numbering/${name}`])
    return ['YAMLException', 'Invalid TOML', 'onopentagname'].map((sign) => code.includes(sign))
  }
  assert.equal(parsersIn('heading-numbers'), [false, false, false])
  assert.equal(parsersIn('caption-numbers'), [false, false, false])
  assert.equal(parsersIn('numbering-config'), [true, true, true])
  assert.equal(parsersIn('localize'), [true, true, false])
})

test('headings and settings alone leave out a heading in `<details>`', () => {
  const markdown = '## A\n\n<details>\n\n## B\n\n</details>\n\n## C'
  const plugins = [headingNumbers, [numberingConfig, {doctype: 'article'}]]
  assert.equal(render(plugins, markdown).query('h2'), ['1 A', 'B', '2 C'])
})

test('settings are read from front matter that the hosts accept', () => {
  for (const matter of [
    'numbering: {\n  headings: I\n}',
    'head: [\n  a\n]\nnumbering:\n  headings: I',
    'numbering: {\nheadings: I }',
    'description: "one\ntwo"\nnumbering: {headings: I}'
  ]) {
    const {query, rules} = render([remarkNumbering], `---\n${matter}\n---\n# Sea`)
    assert.equal([query('h1'), rules], [['I Sea'], []], matter)
  }
})

test.run()
