import type {Words} from '../std.js'

export const fi: Words = {
  figure: ['Kuva', 'Kuvat'],
  table: ['Taulukko', 'Taulukot'],
  listing: ['Listaus', 'Listaukset'],
  equation: ['Yhtälö', 'Yhtälöt'],
  section: ['Luku', 'Luvut'],
  appendix: ['Liite', 'Liitteet'],
  theorem: ['Lause', 'Lauseet'],
  lemma: ['Lemma', 'Lemmat'],
  corollary: ['Seuraus', 'Seuraukset'],
  proposition: ['Propositio', 'Propositiot'],
  definition: ['Määritelmä', 'Määritelmät'],
  example: ['Esimerkki', 'Esimerkit'],
  remark: ['Huomautus', 'Huomautukset'],
  exercise: ['Tehtävä', 'Tehtävät'],
  proof: ['Todistus', 'Todistukset'],
  footnotes: 'Alaviitteet',
  'footnotes/back': 'Takaisin viitteeseen {number}',
  tableofcontents: 'Sisällys',
  note: 'Huomautus',
  tip: 'Vinkki',
  important: 'Tärkeää',
  warning: 'Varoitus',
  error: 'Virhe',
  caution: 'Varo',
  'caption/separator': '. '
}
