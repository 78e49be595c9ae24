import type {Words} from '../std.js'

export const ro: Words = {
  figure: ['Figura', 'Figurile'],
  table: ['Tabelul', 'Tabelele'],
  listing: ['Listarea', 'Listările'],
  equation: ['Ecuația', 'Ecuațiile'],
  section: ['Secțiunea', 'Secțiunile'],
  appendix: ['Anexa', 'Anexele'],
  theorem: ['Teorema', 'Teoremele'],
  lemma: ['Lema', 'Lemele'],
  corollary: ['Corolarul', 'Corolarele'],
  proposition: ['Propoziția', 'Propozițiile'],
  definition: ['Definiția', 'Definițiile'],
  example: ['Exemplul', 'Exemplele'],
  remark: ['Observația', 'Observațiile'],
  exercise: ['Exercițiul', 'Exercițiile'],
  proof: ['Demonstrație', 'Demonstrații'],
  footnotes: 'Note de subsol',
  'footnotes/back': 'Înapoi la referința {number}',
  tableofcontents: 'Cuprins',
  note: 'Notă',
  tip: 'Sfat',
  important: 'Important',
  warning: 'Avertisment',
  error: 'Eroare',
  caution: 'Atenție'
}
