import {readFileSync} from 'node:fs'
import remarkNumbering from 'remark-numbering'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {repository} from '../support/folder.js'
import {markdownParser, pipelines, render, table} from '../support/render.js'

const samples = [
  readFileSync(`${repository}examples/article/article.md`, 'utf8'),
  readFileSync(`${repository}examples/paper/paper.md`, 'utf8'),
  String.raw`
:::numbering
- lists: 1(a)
- a_b: \A*1*
:::

##! Cover

![a](a "") {#a_b:c.d}

![b][b]

![c](c "\*x\* $\{y\}$")

${table}"a | b" {#t}

${'```js'} "Say \"hi\"" {#code} {1,3}
${'```'}

1. one
2. two {#two}
1. again

:::numbered[a_b]{#n.1}
:number: \:number \:ref[t] :ref[a_b:c.d,t] :ref[n.1]{form=number} x[^n: *y*] z[^n]
:::

[b]: b ""
`
]

for (const name of ['plain', 'directive', 'mdx', 'late']) {
  const {before = [], after = []} = pipelines[name]
  const processor = markdownParser()
    .use(before)
    .use(remarkNumbering, {log: false})
    .use(after)
    .use(remarkStringify)

  test(`Markdown that is parsed and written back keeps its meaning (${name})`, () => {
    for (const sample of samples) {
      const written = processor.stringify(processor.parse(sample))
      assert.is(
        render(written, {}, pipelines[name]).html(),
        render(sample, {}, pipelines[name]).html()
      )
    }
  })

  test(`a numbered tree can be written as Markdown (${name})`, () => {
    assert.match(String(processor.processSync(samples[0])), '[Table\u00a01](#tbl')
  })
}

test('a numbered tree keeps the anchors that its links lead to', () => {
  const processor = markdownParser().use(remarkNumbering, {log: false}).use(remarkStringify)
  const written = String(processor.processSync(`${samples[1]}\n\n${samples[2]}`))
  const links = Array.from(written.matchAll(/\]\(#([^\s)]+)/g), ([, id]) => id.replaceAll('\\', ''))
  assert.ok(links.length > 10)
  for (const id of links) assert.match(written, `<a id="${id}"></a>`)
  assert.match(written, '## <a id="the-limit"></a>2 The limit')
})

test('prose is written as it would be without the suite, and inline notes need no GFM', () => {
  const processor = unified().use(remarkParse).use(remarkNumbering).use(remarkStringify)
  assert.is(
    String(processor.processSync('At 10:30, key:value[^: note]')),
    'At 10:30, key:value[^note-1]\n\n[^note-1]: note\n'
  )
})

test.run()
