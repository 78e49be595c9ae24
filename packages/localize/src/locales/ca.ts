import type {Words} from '../std.js'

export const ca: Words = {
  figure: ['Figura', 'Figures'],
  table: ['Taula', 'Taules'],
  listing: ['Llistat', 'Llistats'],
  equation: ['Equació', 'Equacions'],
  section: ['Secció', 'Seccions'],
  appendix: ['Apèndix', 'Apèndixs'],
  theorem: ['Teorema', 'Teoremes'],
  lemma: ['Lema', 'Lemes'],
  corollary: ['Corol·lari', 'Corol·laris'],
  proposition: ['Proposició', 'Proposicions'],
  definition: ['Definició', 'Definicions'],
  example: ['Exemple', 'Exemples'],
  remark: ['Observació', 'Observacions'],
  exercise: ['Exercici', 'Exercicis'],
  proof: ['Demostració', 'Demostracions'],
  footnotes: 'Notes al peu',
  'footnotes/back': 'Torna a la referència {number}',
  tableofcontents: 'Índex',
  note: 'Nota',
  tip: 'Consell',
  important: 'Important',
  warning: 'Advertiment',
  error: 'Error',
  caution: 'Precaució'
}
