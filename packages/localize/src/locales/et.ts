import type {Words} from '../std.js'

export const et: Words = {
  figure: ['Joonis', 'Joonised'],
  table: ['Tabel', 'Tabelid'],
  listing: ['Koodinäide', 'Koodinäited'],
  equation: ['Võrrand', 'Võrrandid'],
  section: ['Jaotis', 'Jaotised'],
  appendix: ['Lisa', 'Lisad'],
  theorem: ['Teoreem', 'Teoreemid'],
  lemma: ['Lemma', 'Lemmad'],
  corollary: ['Järeldus', 'Järeldused'],
  proposition: ['Lause', 'Laused'],
  definition: ['Definitsioon', 'Definitsioonid'],
  example: ['Näide', 'Näited'],
  remark: ['Märkus', 'Märkused'],
  exercise: ['Ülesanne', 'Ülesanded'],
  proof: ['Tõestus', 'Tõestused'],
  footnotes: 'Allmärkused',
  'footnotes/back': 'Tagasi viite {number} juurde',
  tableofcontents: 'Sisukord',
  note: 'Märkus',
  tip: 'Nõuanne',
  important: 'Tähtis',
  warning: 'Hoiatus',
  error: 'Viga',
  caution: 'Ettevaatust',
  'caption/separator': '. '
}
