import Ajv from 'ajv'
import decimalNumbering from 'decimal-numbering'
import fc from 'fast-check'
import outlineNumbering from 'outline-numbering'
import {abstractNumberingSchema} from 'remark-numbering/core'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {allFormats, check, documents} from '../support/arbitraries.js'
import {en, example, figure, render} from '../support/render.js'

const at = (series, seriesOf, element, elementOf) => ({
  series: {number: series, of: seriesOf},
  element: {number: element, of: elementOf}
})

test('a target is plain JSON', () => {
  assert.equal(render(`# A\n\n${figure('*B*', 'b')}${figure()}`, en).targets[1], {
    kind: 'figures',
    id: 'b',
    number: '1.1',
    label: 'Figure\u00a01.1',
    title: 'B',
    numbering: [at(1, 1, 1, 1), at(1, 1, 1, 2)]
  })
})

test('an item’s numbering starts with its headings’', () => {
  const {targets} = render('# A\n1. a\n2. b\n3. c\n1. d\n2. e\n3. f\n# B', {
    numbering: {lists: '1'}
  })
  assert.equal(targets[5].numbering, [at(1, 1, 1, 2), at(2, 2, 2, 3)])
})

test('each further list under a heading is a new series', () => {
  const {targets} = render('1. a\n\nx\n\n1. b\n2. c', {numbering: {lists: '1'}})
  assert.equal(
    targets.map(({numbering}) => numbering),
    [[at(1, 2, 1, 1)], [at(2, 2, 1, 2)], [at(2, 2, 2, 2)]]
  )
})

test('a skipped level has no component, and appendices are a second series', () => {
  const {targets} = render('# A\n### B\n\n::appendix\n\n# C', {start: {headings: 5}})
  assert.equal(
    targets.map(({numbering}) => numbering),
    [[at(1, 2, 1, 1)], [at(1, 2, 1, 1), at(1, 1, 1, 1)], [at(2, 2, 1, 1)]]
  )
})

example(
  '`::restart`, for headings at the next one’s level',
  `# A\n## B\n\n${figure()}::restart[figures]\n::restart[headings]\n\n${figure()}## C\n# D`,
  {'h1,h2': ['1 A', '1.1 B', '1.1 C', '2 D'], figcaption: ['1.1', '1.1']}
)

const twoSeries = '# A\n## B {#b}\n\n::restart[headings]\n\n## C\n\n:ref[b]'
example(
  '`decimal-numbering` is a format',
  twoSeries,
  {
    'h1,h2 @dataNumber': ['Section\u00a01', 'Section\u00a01.A-1', 'Section\u00a01.B-1'],
    a: ['Section 1.A-1']
  },
  {...en, numbering: {headings: decimalNumbering}}
)
example(
  '`outline-numbering` is a format',
  twoSeries,
  {'h2 .numbering-number': ['Section 1(1-a)', 'Section 1(2-a)']},
  {numbering: {headings: outlineNumbering}}
)

example(
  'a format function that throws is reported',
  '# A',
  {h1: ['1 A'], rules: ['invalid-format']},
  {numbering: {headings: () => JSON.parse('')}}
)

test('every target fits the schema, which rejects what it should', () => {
  const isValid = new Ajv({strict: true}).compile(abstractNumberingSchema)
  for (const wrong of [[], [at(0, 1, 1, 1)], [at(1, 1, 1.5, 2)], [{series: {number: 1, of: 1}}]])
    assert.not(isValid(wrong))
  check(
    fc.property(documents, (markdown) => {
      for (const {numbering} of render(markdown, allFormats).targets) {
        assert.ok(isValid(numbering))
        for (const {series, element} of numbering)
          assert.ok(series.number <= series.of && element.number <= element.of)
      }
    })
  )
})

test.run()
