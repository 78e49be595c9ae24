// One page with the parts of a textbook reads the same wherever it is compiled.
import {format} from 'prettier'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createBook} from '../support/book.js'
import {expectAll, fence, pipelines, render} from '../support/render.js'
import {onSatteri, onUnified, outcome} from '../support/satteri.js'

const options = {
  doctype: 'article',
  numbering: {needs: 'R-01'},
  blocks: {algorithm: {}, solution: {hidden: true}}
}
const page = `${fence('py {#sum lines}', 'a\nb  # {#line_b}')}${fence('js lines', 'c; // {#c}')}${fence('math {#eq}')}
:::algorithm{lines}

1. $k$ {#k}
   - halve {#halve}

:::

| Need | Eggs |
| - | - |
| :numbered[needs]{#need_a} | 3[^t] 4[^: Own.] |

Table: Eggs {#eggs footnotes=below}

[^t]: Most.

:::figure{columns=2}
![a](a.png "A")
![b](b.png "B") {#b width=30%}
:::

:::exercise{#ex lists="(a)"}

1. Count. {#count}

:::

:::exercise{continues=ex}
More.
:::

:::solution{#sol of=count}
Nine[^: Or ten.], $\\R$.
:::

::listof[solutions]{bodies}

`
const references = ['line_b', 'c', 'eq', 'halve', 'need_a', 'b', 'count', 'sol']
  .map((id) => `- :ref[${id}]{form=full}\n`)
  .join('')
const expected = {
  'ul:last-of-type > li > .numbering-ref': [
    'Listing 1, line 2',
    'Line 1',
    'Equation (1)',
    'Algorithm 1, line 2',
    'R-01',
    'Figure 1b: B',
    'Exercise 1(a)',
    'Solution to Exercise 1(a)'
  ],
  hints: []
}

test('after Prettier, as Markdown and as MDX', async () => {
  for (const [parser, setup] of Object.entries({markdown: {}, mdx: pipelines.mdx})) {
    const formatted = render(await format(page + references, {parser}), options, setup)
    expectAll(formatted, expected, parser)
    assert.is(formatted.html(), render(page + references, options, setup).html())
  }
})

test('from another page of a book', () => {
  const book = createBook({'a.md': page, 'b.md': references}, {}, {options})
  expectAll(book.page('a.md'), {hints: []})
  expectAll(book.page('b.md'), expected)
})

test('on Sätteri', async () => {
  const inHtml = '\n<details><summary>By :ref[sum]</summary></details>\n'
  for (const mdx of [false, true]) {
    const [ours, theirs] = await Promise.all(
      [onSatteri, onUnified].map((on) =>
        on({options, mdx})(page + references + inHtml).then(outcome)
      )
    )
    assert.equal(ours, theirs)
    assert.match(JSON.stringify(ours), 'Listing\u00a01, line\u00a02')
  }
})

test.run()
