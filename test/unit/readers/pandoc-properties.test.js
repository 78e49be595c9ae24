import {execFileSync} from 'node:child_process'
import spec from 'commonmark-spec'
import fc from 'fast-check'
import rehypeStringify from 'rehype-stringify'
import remarkNumbering from 'remark-numbering'
import remarkPandoc from 'remark-numbering/pandoc'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {visit} from 'unist-util-visit'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {check, soup, withWords} from '../../support/arbitraries.js'
import {repository} from '../../support/folder.js'
import {createProcessor, inspect, markdownParser, pipelines} from '../../support/render.js'

test('the CommonMark examples change only for a lone image, and an escaped space', () => {
  const toHtml = (plugins) =>
    unified()
      .use(remarkParse)
      .use(plugins)
      .use(remarkRehype, {allowDangerousHtml: true})
      .use(rehypeStringify, {allowDangerousHtml: true})
  const plain = toHtml([])
  const ours = toHtml([[remarkNumbering, {numbering: false, log: false}], remarkPandoc])
  const loneImage = /^<p>(?:<a [^>]*>)?<img [^>]*>(?:<\/a>)?<\/p>$/
  for (const {markdown, number} of spec.tests) {
    const source = markdown.replaceAll('→', '\t')
    const want = String(plain.processSync(source))
    const got = ours.processSync(source)
    if (loneImage.test(want) && /^<p><img [^>]*alt="[^"]|title=/.test(want))
      assert.match(String(got), /^<figure/, `example ${number}`)
    else if (number === 13) assert.is(String(got), want.replace('\\ ', '\u00a0'))
    else assert.is(String(got), want, `example ${number}`)
    assert.equal(got.messages, [], `example ${number}`)
  }
})

const from = (template, ...parts) => fc.tuple(...parts).map((values) => template(...values))
const name = fc.constantFrom('a', 'b', 'c.1', 'é')
const inline = fc
  .array(
    fc.oneof(
      fc.constantFrom('WORD', '*WORD*', 'WORD^[WORD]', '[@WORD]', 'WORD@fig.org', '$WORD$'),
      from((id) => `@fig:${id}`, name),
      from((id) => `[WORD @tbl-${id}, WORD; @WORD]`, name),
      from((id) => `\\ref{thm-${id}}`, name)
    ),
    {minLength: 1, maxLength: 3}
  )
  .map((parts) => parts.join(' '))

const {block} = fc.letrec((tie) => ({
  block: fc.oneof(
    {maxDepth: 3},
    inline,
    from((text, id) => `## ${text} {#sec:${id}}`, inline, name),
    from((text, id) => `![${text}](a){#fig:${id} width=1}`, inline, name),
    from((text, id) => `| WORD |\n| - |\n\n: ${text} {#tbl-${id}}`, inline, name),
    from((text) => `Table: ${text}\n\nWORD       WORD\n------ ------\nWORD`, inline),
    from((text, id) => `Listing: ${text}\n\n~~~ {#lst:${id} .c}\nWORD\n~~~`, inline, name),
    from((id) => `~~~{r}\n#| label: fig-${id}\n#| fig-cap: WORD\nWORD\n~~~`, name),
    from((id) => `WORD\n$$ WORD\nWORD $$ {#eq:${id}} WORD`, name),
    from((body) => body.replace(/^/gm, '> '), tie('block')),
    from(
      (head, bodies) => `::: {${head}}\n${bodies.join('\n\n')}\n:::`,
      fc.constantFrom('#fig:a', '#tbl-b', '#lst-a', '#thm-a name="WORD"', '.callout-tip', '.x'),
      fc.array(tie('block'), {maxLength: 3})
    )
  )
}))
const documents = fc.array(block, {maxLength: 8}).map(withWords)

const processor = createProcessor({...pipelines.pandoc, toHast: {allowDangerousHtml: true}})

function assertSound(markdown) {
  const result = inspect(processor, markdown)
  const ids = result.query('[id] @id')
  assert.equal(ids, [...new Set(ids)], 'ids are unique')
  for (const href of result.query('a.numbering-ref @href'))
    assert.ok(ids.includes(decodeURIComponent(href.slice(1))), `${href} has its target`)
  for (const {line} of result.file.messages) assert.ok(line > 0, 'a message has a place')
  return result
}

test('ids are unique, links have targets, and no word is lost', () => {
  check(
    fc.property(documents, (markdown) => {
      const html = assertSound(markdown)
        .html()
        .replace(/<[^>]*>/g, '')
      for (const word of markdown.match(/w\d+w/g) ?? []) assert.ok(html.includes(word), word)
    })
  )
})

const writer = markdownParser()
  .use(remarkNumbering, {log: false})
  .use(remarkPandoc)
  .use(remarkStringify)

test('Markdown that is parsed and written back keeps its meaning', () => {
  check(
    fc.property(documents, (markdown) => {
      const written = writer.stringify(writer.parse(markdown))
      assert.is(inspect(processor, written).html(), inspect(processor, markdown).html())
    })
  )
})

const parsers = {
  divs: [
    '::: ',
    ':::',
    '{#fig-a}',
    '{.a',
    '}',
    'proof',
    '<div id="fig:b">',
    '</div>',
    '<hr>',
    '# '
  ],
  references: ['@fig:a', '@', '[', ']', ';', '-', '{', '}', '\\@ref(', '\\ref{', '(ref:a)', ')'],
  images: ['![', '](a)', ']', '{', '#fig:a', ' k=', '"', "'", '}', '\\label{a}', '^[', '`'],
  math: ['$$', '$', '{#eq:a}', '{-}', '\\begin{align}', '\\end{align}', '(\\#eq:a)', '1', '`'],
  tables: ['-- --', '-----', 'a  b', '    ', '| a |\n| - |\n', ': ', 'Table: ', '{#tbl:a}', '漢'],
  code: ['```', '~~~', '{r', '{#lst:a', '}', ', fig.cap=', '"', '`', '\n#| label: ', 'fig-a']
}

for (const [title, tokens] of Object.entries(parsers)) {
  test(`fuzzing ${title}`, () => {
    check(
      fc.property(soup([...tokens, '\n', '\n']), (markdown) => {
        assertSound(markdown)
        const tree = writer.runSync(writer.parse(markdown), markdown)
        visit(tree, ({type}) => assert.not.match(type, /^pandoc/))
      }),
      200
    )
  })
}

const script = `
  import {json} from 'node:stream/consumers'
  import {pipelines, render} from './support/render.js'
  for (const source of await json(process.stdin))
    console.log([...new Set(render(source, {}, pipelines.pandoc).rules)].join())
`

/** The rules that each document gets in a process with little memory. The timeout only ends a hang. */
function rulesUnderCap(sources) {
  const args = ['--max-old-space-size=256', '--input-type=module', '--eval', script]
  const options = {cwd: `${repository}test`, input: JSON.stringify(sources), timeout: 120_000}
  return String(execFileSync(process.execPath, args, options))
    .split('\n')
    .slice(0, -1)
}

test('long runs of unfinished syntax end, and deep or multiplying syntax meets a limit', () => {
  const unfinished = ['[@doe; ', '{a="', '^[a ', '\\@ref(', '$1 ', '-- --\n', '::: a\n<hr>\n:::\n']
  const sources = [
    ...unfinished.map((piece) => piece.repeat(3000)),
    `${'::: a\n'.repeat(3000)}${':::\n'.repeat(3000)}`,
    `(ref:a) ${'word '.repeat(2000)}\n\nx ${'(ref:a) '.repeat(3000)}`
  ]
  assert.equal(rulesUnderCap(sources), [...unfinished.map(() => ''), 'limit', 'limit'])
})

test.run()
