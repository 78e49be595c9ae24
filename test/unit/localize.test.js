import {readdirSync} from 'node:fs'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {example, figure, render} from '../support/render.js'

const captionIn = (doclang) =>
  render(figure('x'), {doclang})
    .html()
    .replace(/<[^>]+>/g, '')
    .replaceAll('\u00a0', '~')

test('tags and English names, in any letter case', () => {
  const cases = {
    Italian: 'Figura~1: x',
    ' GERMAN ': 'Abbildung~1: x',
    pt_br: 'Figura~1: x',
    'Brazilian Portuguese': 'Figura~1: x',
    'french (canada)': 'Figure~1~: x',
    'zh-TW': '圖~1：x',
    'Chinese (Traditional)': '圖~1：x',
    Chinese: '图~1：x',
    Thai: 'รูปที่~1 x',
    no: 'Figur~1: x',
    hu: '1.~ábra. x',
    ja: '図1：x',
    'de-CH-1996': 'Abbildung~1: x'
  }
  for (const [doclang, want] of Object.entries(cases)) assert.is(captionIn(doclang), want)
})

example('lookup never crosses to another script', `::doclang[sr-Latn]\n\n${figure('x')}`, {
  figcaption: ['1: x'],
  rules: ['unsupported-language']
})

example(
  'an unknown language keeps the one before',
  `::doclang[Elvish]\n\n${figure()}`,
  {figcaption: ['Figura 1'], rules: ['unknown-language']},
  {doclang: 'it'}
)

example('`doclang` beats `lang`', `---\nlang: de\ndoclang: it\n---\n${figure()}`, {
  figcaption: ['Figura 1']
})

example('a language without labels is fine on a page that needs none', '---\nlang: sw\n---\n# A', {
  h1: ['1 A']
})

example(
  'labels can be given for it',
  `::doclang[Swahili]\n\n:::localization[std]{merge=yes}\n- sw\n  - figure: Kielelezo\n:::\n\n${figure()}`,
  {figcaption: ['Kielelezo 1']}
)

const tableOf = (entries, attributes = '') =>
  `:::localization[lib]${attributes}\n${entries}\n:::\n\n`

example(
  'lookup goes key by key, from region to language',
  `${tableOf('- French\n  - a: un\n  - b: deux\n- fr-CA\n  - b: "deux: &lt;b&gt; *2*"\n- fr-BE\n  - c: trois')}:localize[lib:a] :localize[lib:b] :localize[lib:c] :localize[figure]`,
  {p: ['un deux: <b> *2* c Figure'], rules: ['missing-translation']},
  {doclang: 'fr-CA'}
)

example(
  'a second table needs `merge=yes`, but those in options and front matter always merge',
  `---\nlocalization:\n  lib: {en: {b: matter}}\n---\n${tableOf('- en\n  - c: first\n  - d: first')}${tableOf('- en\n  - c: lost')}${tableOf('- en\n  - d: merged', '{merge=yes}')}:localize[lib:a] :localize[lib:b] :localize[lib:c] :localize[lib:d]`,
  {p: ['option matter first merged'], rules: ['duplicate-table']},
  {doclang: 'en', localization: {lib: {en: {a: 'option', b: 'option'}}}}
)

example('faults print the key', ':localize[std:figure]', {p: ['figure'], rules: ['no-language']})
example(
  'an unknown table',
  ':localize[constructor:key]',
  {p: ['key'], rules: ['unknown-table']},
  {doclang: 'en'}
)

example(
  'captions and references share a template',
  `:::localization[std]{merge=yes}\n- en\n  - figure: $& Fig.\n  - figure/label: {number} ({name})\n  - caption/separator: " — "\n:::\n\n${figure('x', 'a')}:ref[a]`,
  {figcaption: ['1 ($& Fig.) — x'], a: ['1 ($& Fig.)']},
  {doclang: 'en'}
)

example(
  'a heading’s slug has the translated text',
  '# :localize[std:note]',
  {'h1 @id': ['hinweis']},
  {doclang: 'de'}
)

example(
  'right-to-left text isolates its numbers',
  `# א\n\n${figure('', 'a')}:ref[a]`,
  {'[dir=auto]': ['1', '1.a', '1.a']},
  {doclang: 'he', numbering: {figures: '1.a'}}
)

test('there are at least 40 locales, and each has every key', () => {
  const files = readdirSync(new URL('../../packages/localize/src/locales', import.meta.url))
  const tags = files.map((name) => name.replace('.ts', '')).filter((name) => name !== 'index')
  const terms =
    'figure table listing equation section appendix theorem lemma corollary proposition definition example remark exercise proof'.split(
      ' '
    )
  const titles =
    'footnotes footnotes/back tableofcontents note tip important warning error caution caption/separator'.split(
      ' '
    )
  const keys = [...titles, ...terms.flatMap((term) => [term, `${term}/plural`, `${term}/label`])]
  assert.ok(tags.length >= 40)
  for (const doclang of tags) {
    const {rules, query} = render(keys.map((key) => `(:localize[std:${key}])`).join('\n\n'), {
      doclang
    })
    assert.equal(rules, [], doclang)
    for (const [index, text] of query('p').entries()) {
      assert.is.not(text, '()', `${doclang} ${keys[index]}`)
      assert.is(
        text.includes('{number}'),
        /label|back/.test(keys[index]),
        `${doclang} ${keys[index]}`
      )
    }
  }
})

test.run()
