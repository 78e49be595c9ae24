import fc from 'fast-check'
import remarkNumbering from 'remark-numbering'
import remarkStringify from 'remark-stringify'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {allFormats, check, documents, soup} from '../support/arbitraries.js'
import {createProcessor, inspect, markdownParser, pipelines, render} from '../support/render.js'

function assertSound(result) {
  const ids = result.query('[id] @id')
  assert.equal(ids, [...new Set(ids)], 'ids are unique')
  for (const href of result.query('a.numbering-ref, nav a @href'))
    assert.ok(ids.includes(decodeURIComponent(href.slice(1))), `${href} has its target`)
  for (const {line} of result.file.messages) assert.ok(line > 0, 'a message has a place')
}

test('ids are unique, links have targets, and no word is lost', () => {
  const types = [{}, {doctype: 'article', allEquations: true}, {doctype: 'book'}]
  const processors = ['plain', 'late'].flatMap((name) =>
    types.map((type) => createProcessor({options: {...allFormats, ...type}, ...pipelines[name]}))
  )
  check(
    fc.property(documents, fc.constantFrom(...processors), (markdown, processor) => {
      const result = inspect(processor, markdown)
      const html = result.html()
      assertSound(result)
      for (const word of markdown.match(/w\d+w/g) ?? []) assert.ok(html.includes(word), word)
    }),
    300
  )
})

test('running the transform twice changes nothing', () => {
  const processor = markdownParser().use(remarkNumbering, allFormats).use(remarkStringify)
  check(
    fc.property(documents, (markdown) => {
      const once = processor.runSync(processor.parse(markdown))
      assert.equal(processor.runSync(structuredClone(once)), once)
      assert.type(processor.stringify(once), 'string')
    })
  )
})

const parsers = {
  ids: soup([
    '{#',
    '{',
    '}',
    '#',
    '# ',
    '#! ',
    '##!',
    'a',
    '.unnumbered',
    ' short=',
    ' continues=a',
    '"',
    '-',
    '/*',
    '*/',
    '_',
    '![](a)',
    '1. '
  ]),
  captions: soup([
    '| a |\n| - |\n',
    '"',
    "'",
    '(',
    ')',
    '|',
    '{#a}',
    '“',
    '”',
    '```',
    '~~~js ',
    '![](a "',
    '")',
    '&amp;',
    '[a]',
    '[^a]',
    '\n[^a]: b\n'
  ]),
  footnotes: soup([
    '[^: ',
    '[^a: ',
    '[^a]',
    '[',
    ']',
    '`',
    '``',
    '$',
    '![',
    '](u)',
    ':',
    '\n[^a]: b\n'
  ]),
  directives: soup([
    ':::',
    '::',
    ':',
    'figure',
    'numbered',
    'numbering',
    'localization',
    'proof',
    'ref',
    'number',
    'listof',
    'restart',
    '[',
    ']',
    '[a]',
    '{',
    '}',
    '{#a}',
    'a=',
    '- en',
    'a: 1'
  ]),
  'TeX rows': soup([
    '\\begin{align}',
    '\\end{align}',
    '\\begin{cases}',
    '\\end{cases}',
    '\\\\',
    '\\label{a}',
    '\\label',
    '\\tag',
    '\\tag*{b}',
    '\\notag',
    '\\eqref{a}',
    '{',
    '}',
    '%'
  ]).map((tex) => `$$\n${tex}\n$$`),
  'Quarkdown calls': soup([
    '.numbered {tasks}\n  ',
    '.function {f}\n  ',
    '.numbering',
    '.box',
    '.f',
    '.1',
    '.ref',
    ' {a}',
    ' ref:{a}',
    '{',
    '}',
    '::b',
    'n:\n',
    '\n    ',
    '```',
    '- a: 1',
    '# '
  ]),
  'front matter': soup([
    'numbering:',
    'start:',
    'symbols:',
    'lang:',
    'localization:',
    'captionPosition:',
    'topLevel:',
    ' {',
    '}',
    ' [',
    ']',
    'a: ',
    'toString: ',
    '1',
    '&a ',
    '*a',
    '"'
  ]).map((yaml) => `---\n${yaml}\n---\n# A`)
}

for (const [name, arbitrary] of Object.entries(parsers)) {
  test(`fuzzing ${name}`, () => {
    const processor = createProcessor({
      options: allFormats,
      ...(name.startsWith('Quarkdown') && pipelines.quarkdown)
    })
    check(
      fc.property(arbitrary, (markdown) => assertSound(inspect(processor, markdown))),
      400
    )
  })
}

test('fuzzing formats', () => {
  const formats = soup([...'1aAiI()[].', 'Ch', '第', '<b>'], 10)
  check(
    fc.property(formats, (format) => {
      const data = {matter: {numbering: {headings: format, figures: format, lists: format}}}
      const result = render({value: '# A\n### B\n\n![](a "")\n\n1. x\n   1. y', data})
      assertSound(result)
      assert.not.match(result.html(), /undefined|NaN/)
      assert.equal(result.query('b'), [])
    }),
    400
  )
})

test.run()
