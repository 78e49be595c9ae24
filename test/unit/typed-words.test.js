import {readdirSync} from 'node:fs'
import {test} from 'uvu'
import * as assert from 'uvu/assert'
import {createBook} from '../support/book.js'
import {example, figure, pipelines, render, table} from '../support/render.js'

const page = `# A {#c}\n## B {#s}\n## C {#u}\n\n${figure('', 'a')}${figure('', 'b')}${table}\n"T" {#t}\n
$$\nx \\label{q}\n$$\n\n$$\ny \\label{r}\n$$\n\n:::theorem{#m}\nx\n:::\n\n:::example{#x}\nx\n:::\n\n`
const flat = {figures: '1', tables: '1', equations: '(1)', theorems: '1', examples: '1'}

/** `@a` stands for `:ref[a]`. */
function read(sentence, {numbering, ...options}, pipeline = 'plain') {
  const source = page + sentence.replace(/@([a-z](?:,[a-z])*)/g, ':ref[$1]')
  const settings = {doctype: 'book', numbering: {...flat, ...numbering}, ...options}
  const {query, rules} = render(source, settings, pipelines[pipeline])
  assert.equal(rules, [], sentence)
  return query('p').at(-1)
}

/** Each line is what is typed, ` > `, and what is read. */
function reads(name, options, lines) {
  test(name, () => {
    for (const line of lines.trim().split(/\n\s*/)) {
      const [typed, want] = line.split(' > ')
      for (const pipeline of ['plain', 'late']) assert.is(read(typed, options, pipeline), want)
    }
  })
}

reads(
  'names, abbreviations and synonyms',
  {doclang: 'en'},
  `See § @s, §@s and §§ @s, @u. > See § 1.1, §1.1 and §§ 1.1, 1.2.
  Subsection @s extends @u. > Subsection 1.1 extends Section 1.2.
  Subsections @s and @u > Subsections 1.1 and 1.2
  Fig @a, Tab. @t, formula @q, figure no. @b > Fig 1, Tab. 1, formula (1), figure no. 2
  **Figure** @a and Figure *@b* and [Table @t](u) > Figure 1 and Figure 2 and Table 1
  :localize[figure] @a > Figure 1`
)

reads(
  'brackets',
  {doclang: 'en'},
  `Eq. (@q), Eqs. (@q) and (@r), Eqs. (@q,r) > Eq. (1), Eqs. (1) and (2), Eqs. (1 and 2)
  By (@q) or (@q{form=number}) > By (1) or (1)
  (Eq. @q), (see @q), (@a) > (Eq. (1)), (see Equation (1)), (Figure 1)
  in the table (@t), Fig. (@a) > in the table (Table 1), Fig. (1)`
)

reads(
  'words that only look like a name',
  {doclang: 'en'},
  `Configure @a, the table @a > Configure Figure 1, the table Figure 1
  See for example @x. For Example @x, no. > See for example Example 1. For Example 1, no.
  As @a figures here. See @b. Figure it out. > As Figure 1 figures here. See Figure 2. Figure it out.
  Figures @a and @b. Then @a. > Figures 1 and 2. Then Figure 1.`
)

const sentences = {
  ru: `на рисунке @a, из таблицы @t, в главе @c > на рисунке 1, из таблицы 1, в главе 1
    на рисунках @a и @b, по формуле (@q), в п. @s > на рисунках 1 и 2, по формуле (1), в п. 1.1
    главное @c, в таблице № @t > главное Глава 1, в таблице № 1`,
  uk: 'на рисунку @a, у таблиці @t, за теоремою @m > на рисунку 1, у таблиці 1, за теоремою 1',
  pl: 'na rysunku @a, w tabeli @t, w rozdziale @c > na rysunku 1, w tabeli 1, w rozdziale 1',
  cs: 'na obrázku @a, v tabulce @t, podle věty @m > na obrázku 1, v tabulce 1, podle věty 1',
  hr: 'na slici @a, u odjeljku @s, u @c. poglavlju > na slici 1, u odjeljku 1.1, u 1. poglavlju',
  de: 'des Satzes @m, in den Abschnitten @s und @u > des Satzes 1, in den Abschnitten 1.1 und 1.2',
  fr: 'l’équation @q, la sous-section @s > l’équation (1), la sous-section 1.1',
  ro: 'conform figurii @a și tabelului @t > conform figurii 1 și tabelului 1',
  el: 'του Πίνακα @t, του σχήματος @a > του Πίνακα 1, του σχήματος 1',
  fi: 'kuvassa @a, taulukosta @t, luvuissa @s ja @u > kuvassa 1, taulukosta 1, luvuissa 1.1 ja 1.2',
  et: 'joonisel @a, tabelis @t, peatükis @c > joonisel 1, tabelis 1, peatükis 1',
  tr: '@c. bölümde, @q denkleminde > 1. bölümde, (1) denkleminde',
  ar: 'في الشكل @a وبالجدول رقم @t > في الشكل 1 وبالجدول رقم 1',
  he: 'באיור @a ובטבלה @t > באיור 1 ובטבלה 1',
  th: 'ดูรูป @a และตารางที่ @t > ดูรูป 1 และตารางที่ 1',
  hu: `az @a. ábrán, a @t táblázatban > az 1. ábrán, a 1. táblázatban
    az @a. és a @b. ábrán; az @a,b. ábrán > az 1. és a 2. ábrán; az 1. és 2. ábrán
    az @a ábrázolja > az 1. ábra ábrázolja`,
  lt: '@t lentelėje ir @a paveiksle > 1 lentelėje ir 1 paveiksle',
  lv: '@a. attēlā > 1. attēlā',
  ja: `第@c章、@c章、第@c、第@s節、@s項 > 第1章、第1章、第1章、第1.1節、1.1項
    @q式、式（@q）、第@a図、図@a > (1)式、式（1）、第1図、図1
    Figure @a > Figure 1
    発表@t、@s項目 > 発表表1、1.1節項目`,
  zh: `见第 @c 章和第@s小节，如图@a > 见第 1 章和第1.1小节，如图1
    @t表明 > 表 1表明`,
  ko: '제@c장에서, @s절은, 그림 @a, 문제 @c > 제1장에서, 1.1절은, 그림 1, 문제 제1장'
}
for (const [doclang, lines] of Object.entries(sentences))
  reads(`sentences in ${doclang}`, {doclang}, lines)

reads(
  'a number with a sign of its own',
  {doclang: 'de', numbering: {headings: ['§ 1', '(1)']}},
  'Siehe @c, § @c, Paragraph @s, §§ @s,u > Siehe § 1, § 1, Paragraph 1(1), §§ 1(1) und 1(2)'
)
reads(
  'an abbreviation in a format',
  {numbering: {headings: 'Ch. 1'}},
  '@c, chapter @c > Ch. 1, chapter 1'
)
reads(
  'a sign after the number',
  {doclang: 'sv', numbering: {headings: '1 §'}},
  '@c §, § @c > 1 §, § 1'
)
reads('a closing bracket', {numbering: {figures: 'a)'}}, 'see (@a) > see (a)')
reads(
  'a number with words of its own',
  {doclang: 'en', numbering: {headings: ['Book I', 'Cl\\ause 1']}},
  'book @c, Book @s, Clause @s > book I, Book I Clause 1, Clause Book I Clause 1'
)
reads(
  'a number with a frame of its own',
  {doclang: 'ja', numbering: {headings: '第1章第1節'}},
  '第@c章、@c、第@s節 > 第1章、第1章、第1章第1節'
)
reads(
  'an author’s own name is inflected too, and the usual one still counts',
  {doclang: 'ru', localization: {std: {ru: {table: 'Ведомость', 'figure/typed': 'фото'}}}},
  'в ведомости @t, в таблице @t, фото @a > в ведомости 1, в таблице 1, фото 1'
)

example(
  'a footnote answers to its name, unless an element has that id',
  'A[^Salt] b[^sand] c[^t: Tea.]\n\n# Sand\n\n:ref[Salt], note :ref[t], :ref[salt,t], :ref[sand]\n\n[^salt]: Fine.\n[^sand]: Coarse.',
  {
    'h1 + p': ['Footnote i, note iii, Footnotes i and iii, Section 1'],
    'li .numbering-anchor @id': ['footnote-i', 'footnote-iii']
  },
  {doclang: 'en', numbering: {footnotes: 'i'}}
)

test('in each locale, a label’s own words around a reference are not said twice', () => {
  const folder = new URL('../../packages/localize/src/locales', import.meta.url)
  const tags = readdirSync(folder).flatMap((name) => (name === 'index.ts' ? [] : name.slice(0, -3)))
  for (const doclang of tags) {
    const ids = [...'csatqm']
    const labels = read(ids.map((id) => `@${id}`).join(' ; '), {doclang}).split(' ; ')
    const typed = labels.map((label, index) => label.replace(/\d(?:\.\d)?/, `@${ids[index]}`))
    assert.is(read(typed.join(' ; '), {doclang}), labels.join(' ; '))
  }
})

test('a name in the page’s language stands for that of a target in another', () => {
  const {page} = createBook({
    'a.md': `${figure('', 'a')}${figure('', 'b')}`,
    'b.md': '::doclang[de]\n\nAbbildung :ref[a]; Abbildungen :ref[a,b]; Figure :ref[b]; :ref[a]'
  })
  assert.equal(page('b.md').query('p'), ['Abbildung 1; Abbildungen 1 und 2; Figure 2; Figure 1'])
})

test.run()
