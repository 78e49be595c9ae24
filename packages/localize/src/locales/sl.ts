import type {Words} from '../std.js'

export const sl: Words = {
  figure: ['Slika', 'Slike'],
  table: ['Tabela', 'Tabele'],
  listing: ['Izpis', 'Izpisi'],
  equation: ['Enačba', 'Enačbe'],
  section: ['Razdelek', 'Razdelki'],
  appendix: ['Dodatek', 'Dodatki'],
  theorem: ['Izrek', 'Izreki'],
  lemma: ['Lema', 'Leme'],
  corollary: ['Posledica', 'Posledice'],
  proposition: ['Trditev', 'Trditve'],
  definition: ['Definicija', 'Definicije'],
  example: ['Primer', 'Primeri'],
  remark: ['Opomba', 'Opombe'],
  exercise: ['Naloga', 'Naloge'],
  proof: ['Dokaz', 'Dokazi'],
  footnotes: 'Opombe',
  'footnotes/back': 'Nazaj na sklic {number}',
  tableofcontents: 'Kazalo',
  note: 'Opomba',
  tip: 'Nasvet',
  important: 'Pomembno',
  warning: 'Opozorilo',
  error: 'Napaka',
  caution: 'Pozor'
}
