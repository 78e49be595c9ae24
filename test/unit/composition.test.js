import {execFileSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import boxes from '@remark-numbering/boxes'
import captionNumbers from '@remark-numbering/caption-numbers'
import contents from '@remark-numbering/contents'
import crossReferences from '@remark-numbering/cross-references'
import customNumbered from '@remark-numbering/custom-numbered'
import equationNumbers from '@remark-numbering/equation-numbers'
import footnoteNumbers from '@remark-numbering/footnote-numbers'
import headingNumbers from '@remark-numbering/heading-numbers'
import listNumbers from '@remark-numbering/list-numbers'
import localize from '@remark-numbering/localize'
import numberingConfig from '@remark-numbering/numbering-config'
import fc from 'fast-check'
import rehypeStringify from 'rehype-stringify'
import remarkRehype from 'remark-rehype'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import remarkRecipes from '../../examples/pipeline/recipes.js'
import {check} from '../support/arbitraries.js'
import {repository} from '../support/folder.js'
import {
  createProcessor,
  en,
  expectAll,
  figure,
  inspect,
  markdownParser,
  pipelines,
  render
} from '../support/render.js'

const article = readFileSync(`${repository}examples/article/article.md`, 'utf8')
const withPlugins = (plugins, markdown) =>
  inspect(markdownParser().use(plugins).use(remarkRehype).use(rehypeStringify), markdown)

test('each plugin works alone, and claims no other’s syntax', () => {
  const cases = [
    [headingNumbers, '# A\n\n:ref[a]', {h1: ['1 A'], p: [':ref[a]']}],
    [captionNumbers, `# A\n\n${figure('B')}`, {h1: ['A'], figcaption: ['1: B']}],
    [equationNumbers, '$x$ {#a}', {'.numbering-number': ['(1)']}],
    [footnoteNumbers, 'a[^: b]', {sup: ['1']}],
    [listNumbers, '1. a {#a}', {'li @id': ['a']}],
    [customNumbered, ':::proof\nx\n:::', {p: ['Proof. x ∎']}],
    [localize, '::doclang[de]\n\n:localize[std:table]', {p: ['Tabelle']}],
    [crossReferences, ':ref[a]', {p: ['[???]'], rules: ['unknown-reference']}],
    [contents, '::tableofcontents', {nav: ['Table of Contents']}],
    [boxes, ':::box[A]\nb\n:::', {'aside p': ['A', 'b']}],
    [numberingConfig, '::doctype[plain]\n\n::doclang[de]', {p: ['::doclang[de]']}]
  ]
  for (const [plugin, markdown, expected] of cases)
    expectAll(withPlugins([plugin], markdown), expected, plugin.name)
})

test('any order gives the preset’s HTML and messages', () => {
  const all = [
    boxes,
    captionNumbers,
    contents,
    crossReferences,
    customNumbered,
    equationNumbers,
    footnoteNumbers,
    headingNumbers,
    listNumbers,
    localize,
    numberingConfig
  ]
  const markdown = `${article}\n:ref[no] :localize[no:x] {#stray}`
  const outcome = (result) => [result.html(), result.rules]
  const want = outcome(render(markdown, {}, {rehype: []}))
  check(
    fc.property(fc.shuffledSubarray(all, {minLength: all.length}), (plugins) =>
      assert.equal(outcome(withPlugins(plugins, markdown)), want)
    ),
    15
  )
})

test('a processor keeps no state, used again, concurrently or as a copy', async () => {
  const sources = [
    article,
    `::nonumbering\n\n:::localization[std]{merge=yes}\n- en\n  - figure: X\n:::`,
    `# A\n\n${figure()}a[^: b]`
  ]
  const want = sources.map((source) => String(createProcessor({options: en}).processSync(source)))
  const processor = createProcessor({options: en})
  assert.equal(
    (await Promise.all([...sources, ...sources].map((source) => processor.process(source)))).map(
      String
    ),
    [...want, ...want]
  )
  assert.equal(
    sources.map((source) => String(processor().processSync(source))),
    want
  )
})

test('a copy of a frozen processor behaves as the original, also with MDX', () => {
  const markdown = `${figure('B')}{#stray} x\n\n{1 + 1}\n\n{\n\n2\n}\n\n:ref[figure-1]`
  for (const name of ['mdx', 'late']) {
    const original = createProcessor({options: en, ...pipelines[name]}).freeze()
    const copy = original().freeze()().freeze()
    assert.equal(copy.parse(markdown), original.parse(markdown))
    assert.is(inspect(copy, markdown).html(), inspect(original, markdown).html())
  }
})

test('another plugin’s `frontMatter` is read, and does not make the host Docusaurus', () => {
  const data = {frontMatter: {numbering: {headings: 'I'}}}
  expectAll(render({value: '## A {#sec:a}', data}), {h2: ['I A'], 'h2 @id': ['sec:a']})
})

test('a third-party kind works in a pipeline of single plugins', () => {
  const html = execFileSync(process.execPath, [`${repository}examples/pipeline/index.js`], {
    encoding: 'utf8'
  })
  assert.match(html, '<section id="broth" data-kind="recipes" data-number="I.a">')
  assert.match(html, 'class="numbering-ref">Rezept\u00a0I.a</a>')
})

test('a kind built on another copy of the core joins the preset', () => {
  expectAll(
    render(
      '::listof[recipes]\n\n# A\n\n:::recipe[Soup]{#s}\nx\n:::\n\n:ref[s]',
      {},
      {after: [remarkRecipes]}
    ),
    {header: ['1.a: Soup'], a: ['1.a: Soup', '1.a']}
  )
})

test('the public exports', async () => {
  const exported = async (subpath) =>
    Object.keys(await import(`remark-numbering${subpath}`)).join(' ')
  for (const subpath of ['', '/rehype', '/quarkdown', '/astro'])
    assert.is(await exported(subpath), 'default')
  assert.is(await exported('/book'), 'default docusaurusBook readBook withDigest')
  assert.is(
    await exported('/core'),
    'abstractNumberingSchema block capitalized caption closest htmlPieces idMarkOf inHolder isBlank label labelFrame numberLead numberSpan onlyWhere partsOf phrase propertiesOf readIdMark register span text toId valueReader'
  )
})

test.run()
