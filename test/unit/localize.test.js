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
    Welsh: 'Ffigur~1: x',
    eu: '1.~irudia. x',
    nn: 'Figur~1: x',
    sr: 'Слика~1: x',
    'Serbian (Latin)': 'Slika~1: x',
    'de-CH-1996': 'Abbildung~1: x'
  }
  for (const [doclang, want] of Object.entries(cases)) assert.is(captionIn(doclang), want)
})

example('lookup never crosses to another script', `::doclang[ru-Latn]\n\n${figure('x')}`, {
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

example(
  'a Hungarian appendix has its dot',
  '::appendix\n\n# Adatok {#a}\n\n:ref[a]',
  {a: ['A. függelék']},
  {doclang: 'hu'}
)

example(
  'a Persian plural takes the ezafe only before numbers',
  `${figure('', 'a')}${figure('', 'b')}:ref[a, b]\n\n:localize[figure/list]`,
  {p: ['شکل‌های 1 و 2', 'شکل‌ها']},
  {doclang: 'fa'}
)

/** A missing entry reads as its key. */
const lookUp = (keys, options) =>
  render(keys.map((key) => `«:localize[std:${key}]»`).join('\n\n'), options)
    .query('p')
    .map((text) => text.slice(1, -1))

test('another word for a name drops the built-in forms of ours', () => {
  const keys = ['figure/plural', 'figure/short', 'figure/short/plural', 'table/plural']
  const forms = (en) => lookUp(keys, {doclang: 'en-GB', localization: {std: {en}}})
  assert.equal(forms({figure: 'Plate'}), ['Plate', keys[1], keys[2], 'Tables'])
  assert.equal(forms({figure: 'Plate', 'figure/plural': 'Plates'})[0], 'Plates')
  assert.equal(forms({figure: 'Fig.'}), ['Figures', 'Fig.', 'Figs.', 'Tables'])
  assert.equal(forms({'figure/short': 'F.'}), ['Figures', 'F.', keys[2], 'Tables'])
})

example(
  'a template without its placeholder is refused',
  ':::localization[std]{merge=yes}\n- en\n  - proof/of: Proof\n:::\n\n:localize[proof/of]',
  {p: ['Proof of {target}'], rules: ['invalid-setting']},
  {doclang: 'en'}
)

test('each locale has every key, and each template its placeholder', () => {
  const files = readdirSync(new URL('../../packages/localize/src/locales', import.meta.url))
  const tags = files.map((name) => name.replace('.ts', '')).filter((name) => name !== 'index')
  const terms =
    'figure table listing equation section chapter part appendix theorem lemma corollary proposition definition example remark exercise proof line'.split(
      ' '
    )
  const words =
    'solution solution/plural footnotes tableofcontents note tip important warning error caution previous next caption/separator theorem/end'.split(
      ' '
    )
  const placeholders = {
    ...Object.fromEntries(
      [...words, ...terms, ...terms.map((term) => `${term}/plural`)].map((key) => [key, ''])
    ),
    ...Object.fromEntries([...terms, 'default'].map((term) => [`${term}/label`, '{name}{number}'])),
    'footnotes/back': '{number}',
    continued: '{label}',
    'line/in': '{label}{target}',
    'default/of': '{name}{target}',
    'proof/of': '{target}',
    'solution/of': '{target}',
    'theorem/title': '{title}'
  }
  const keys = Object.keys(placeholders)
  assert.ok(tags.length >= 52)
  for (const doclang of tags) {
    const texts = lookUp(keys, {doclang})
    assert.equal(render(keys.map((key) => `:localize[${key}]`).join(' '), {doclang}).rules, [])
    for (const [index, key] of keys.entries()) {
      const text = texts[index]
      assert.ok(text, `${doclang} ${key}`)
      assert.is(
        (text.match(/{\w*}/g) ?? []).sort().join(''),
        placeholders[key],
        `${doclang} ${key}`
      )
    }
  }
})

test.run()
