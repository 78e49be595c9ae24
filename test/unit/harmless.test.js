import spec from 'commonmark-spec'
import rehypeStringify from 'rehype-stringify'
import remarkDirective from 'remark-directive'
import remarkMdx from 'remark-mdx'
import remarkNumbering from 'remark-numbering'
import remarkQuarkdown from 'remark-numbering/quarkdown'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {markdownParser} from '../support/render.js'

const off = [remarkNumbering, {numbering: false, log: false}]

for (const [name, plugins] of Object.entries({
  preset: [off],
  'Quarkdown reader': [off, remarkQuarkdown]
})) {
  test(`with the ${name}, the CommonMark examples render as without, titled images aside`, () => {
    const toHtml = (used) =>
      unified()
        .use(remarkParse)
        .use(used)
        .use(remarkRehype, {allowDangerousHtml: true})
        .use(rehypeStringify, {allowDangerousHtml: true})
    const [plain, ours] = [toHtml([]), toHtml(plugins)]
    const loneTitledImage = /^<p>(?:<a [^>]*>)?<img [^>]*title="[^>]*>(?:<\/a>)?<\/p>$/
    assert.is(spec.tests.length, 652)
    for (const {markdown, number} of spec.tests) {
      const source = markdown.replaceAll('→', '\t')
      const want = String(plain.processSync(source))
      const got = ours.processSync(source)
      if (loneTitledImage.test(want)) assert.match(String(got), /^<figure/)
      else assert.is(String(got), want, `example ${number}`)
      assert.equal(got.messages, [])
    }
  })
}

function assertSameTree(markdown, others) {
  const treeOf = (plugins) => {
    const processor = markdownParser().use(others).use(plugins)
    return processor.runSync(processor.parse(markdown), markdown)
  }
  assert.equal(treeOf([off]), treeOf([]))
}

test('text that is not our syntax gives the same tree', () => {
  assertSameTree(
    '# A\n\n3:1 at 10:45, std::ref[0], :ref: and :refs[x] :ref[] :ref[a [b]] {a} {#a b} [^x] :numbers\n\n:::note\n::figure\n:::\n\n::numberings\n\n1. a [b](#c)',
    []
  )
})

test('other directives are left as they are', () => {
  assertSameTree(':::note[a *b*]{#c.d}\n- e: *f*\n:::\n\n::video[x]\n\n10:30 :ref :abbr[x]{y=z}', [
    remarkDirective
  ])
})

test('MDX keeps its expressions and comments', () => {
  assertSameTree('{1 + 1}\n\na {b} {/* #region */} {-1}\n\n{/* #end */}\n\n<A b={{c: 1}} />', [
    remarkMdx
  ])
})

test.run()
