// Living beside the directives and the highlighter that a site already has.
import rehypeExpressiveCode from 'rehype-expressive-code'
import remarkDirective from 'remark-directive'
import remarkPandoc from 'remark-numbering/pandoc'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createProcessor, example, expectAll, render} from '../../support/render.js'

const article = {doctype: 'article'}

example(
  '`title` in braces is a block’s title',
  `:::theorem{#t title="*Euclid’s* $p$"}\nA\n:::\n\n:::figure{title=Bay}\nB\n:::\n
:::box{title="See :ref[t]"}\nC\n:::\n\n:ref[t]{form=title}`,
  {
    '.numbering-theorem': ['Theorem 1 (Euclid’s p). A'],
    em: ['Euclid’s', 'Euclid’s'],
    figcaption: ['Figure 1: Bay'],
    '.numbering-title': ['See Theorem 1'],
    hints: []
  },
  article
)

example(
  'a title in brackets comes first',
  ':::theorem[A]{title=B}\nC\n:::',
  {'.numbering-theorem': ['Theorem 1 (A). C'], hints: ['ignored-attribute']},
  article
)

const sitesOwn = () => (tree) =>
  visit(tree, (node) => {
    if (!node.type.endsWith('Directive')) return
    node.data = {...node.data, hName: `x-${node.name}`, hProperties: node.attributes}
  })

test('`blocks` gives any directive back, to the site’s plugins or as text', () => {
  const typed = {
    ':::': ['theorem', 'box', 'figure', 'numbered', 'numbering', 'localization'],
    '::': ['appendix', 'restart', 'tableofcontents', 'listof', 'doclang', 'doctype', 'numbering'],
    ':': ['ref', 'localize', 'number']
  }
  for (const [colons, names] of Object.entries(typed)) {
    for (const name of names) {
      const directive = `${colons}${name}[a]{title=B}${colons === ':::' ? '\nc\n:::' : ''}`
      const options = {...article, blocks: {[name]: false}}
      const source = `## H\n\n${directive}`
      const expected = {h2: ['1 H'], hints: []}
      const beside = render(source, options, {after: [remarkDirective, sitesOwn]})
      expectAll(beside, {...expected, [`x-${name} @title`]: ['B']}, name)
      expectAll(render(source, options), {...expected, p: [directive.replaceAll('\n', ' ')]}, name)
    }
  }
})

test('a name is given back in captions too, and stays ours where a reader makes it', () => {
  const after = [remarkDirective, remarkPandoc, sitesOwn]
  const source = '![x](a.png){#fig:a}\n\n:::box{title="By :ref[me]"}\n:::\n\nSee @fig:a.'
  expectAll(render(source, {...article, blocks: {ref: false}}, {after}), {
    'x-ref': ['me'],
    '.numbering-ref': ['Figure 1']
  })
})

test('beside Expressive Code, a marker that matches nothing is no caption', async () => {
  const markers = [
    '[x]',
    'total',
    '<Card>',
    'slug: a',
    'const a',
    '{ a }',
    '--flag',
    './a.js',
    'A();'
  ]
  const captions = ['Sum', 'counting eggs', '`f()` at work', 'With $x={a}$', '合计', '*A* (b)']
  const markdown = [...markers, ...captions]
    .map((quoted) => `~~~js "${quoted}"\n0\n~~~\n\n`)
    .join('')
  const html = String(await createProcessor({rehype: [rehypeExpressiveCode]}).process(markdown))
  assert.equal(
    html.match(/(?<=<figcaption>).*?(?=<\/figcaption>)/g).map((text) => text.replace(/<.*?>/g, '')),
    ['Sum', 'counting eggs', 'f() at work', 'With x={a}', '合计', 'A (b)']
  )
})

test.run()
