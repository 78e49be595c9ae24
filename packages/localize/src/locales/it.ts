import type {Words} from '../std.js'

export const it: Words = {
  figure: ['Figura', 'Figure'],
  table: ['Tabella', 'Tabelle'],
  listing: ['Listato', 'Listati'],
  equation: ['Equazione', 'Equazioni'],
  section: ['Sezione', 'Sezioni'],
  appendix: ['Appendice', 'Appendici'],
  theorem: ['Teorema', 'Teoremi'],
  lemma: ['Lemma', 'Lemmi'],
  corollary: ['Corollario', 'Corollari'],
  proposition: ['Proposizione', 'Proposizioni'],
  definition: ['Definizione', 'Definizioni'],
  example: ['Esempio', 'Esempi'],
  remark: ['Osservazione', 'Osservazioni'],
  exercise: ['Esercizio', 'Esercizi'],
  proof: ['Dimostrazione', 'Dimostrazioni'],
  footnotes: 'Note a piè di pagina',
  'footnotes/back': 'Torna al riferimento {number}',
  tableofcontents: 'Indice',
  note: 'Nota',
  tip: 'Suggerimento',
  important: 'Importante',
  warning: 'Attenzione',
  error: 'Errore',
  caution: 'Cautela'
}
