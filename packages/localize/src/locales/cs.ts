import type {Words} from '../std.js'

export const cs: Words = {
  figure: ['Obrázek', 'Obrázky'],
  table: ['Tabulka', 'Tabulky'],
  listing: ['Výpis', 'Výpisy'],
  equation: 'Rovnice',
  section: ['Oddíl', 'Oddíly'],
  appendix: ['Příloha', 'Přílohy'],
  theorem: ['Věta', 'Věty'],
  lemma: ['Lemma', 'Lemmata'],
  corollary: ['Důsledek', 'Důsledky'],
  proposition: 'Tvrzení',
  definition: 'Definice',
  example: ['Příklad', 'Příklady'],
  remark: ['Poznámka', 'Poznámky'],
  exercise: 'Cvičení',
  proof: ['Důkaz', 'Důkazy'],
  footnotes: 'Poznámky pod čarou',
  'footnotes/back': 'Zpět na odkaz {number}',
  tableofcontents: 'Obsah',
  note: 'Poznámka',
  tip: 'Tip',
  important: 'Důležité',
  warning: 'Varování',
  error: 'Chyba',
  caution: 'Pozor'
}
