import type {Words} from '../std.js'

export const sk: Words = {
  figure: ['Obrázok', 'Obrázky'],
  table: ['Tabuľka', 'Tabuľky'],
  listing: ['Výpis', 'Výpisy'],
  equation: ['Rovnica', 'Rovnice'],
  section: ['Oddiel', 'Oddiely'],
  appendix: ['Príloha', 'Prílohy'],
  theorem: ['Veta', 'Vety'],
  lemma: ['Lema', 'Lemy'],
  corollary: ['Dôsledok', 'Dôsledky'],
  proposition: ['Tvrdenie', 'Tvrdenia'],
  definition: ['Definícia', 'Definície'],
  example: ['Príklad', 'Príklady'],
  remark: ['Poznámka', 'Poznámky'],
  exercise: ['Cvičenie', 'Cvičenia'],
  proof: ['Dôkaz', 'Dôkazy'],
  footnotes: 'Poznámky pod čiarou',
  'footnotes/back': 'Späť na odkaz {number}',
  tableofcontents: 'Obsah',
  note: 'Poznámka',
  tip: 'Tip',
  important: 'Dôležité',
  warning: 'Varovanie',
  error: 'Chyba',
  caution: 'Pozor'
}
