import type {Words} from '../std.js'

export const da: Words = {
  figure: ['Figur', 'Figurer'],
  table: ['Tabel', 'Tabeller'],
  listing: ['Kodeeksempel', 'Kodeeksempler'],
  equation: ['Ligning', 'Ligninger'],
  section: 'Afsnit',
  appendix: 'Bilag',
  theorem: ['Sætning', 'Sætninger'],
  lemma: ['Lemma', 'Lemmaer'],
  corollary: ['Korollar', 'Korollarer'],
  proposition: ['Proposition', 'Propositioner'],
  definition: ['Definition', 'Definitioner'],
  example: ['Eksempel', 'Eksempler'],
  remark: ['Bemærkning', 'Bemærkninger'],
  exercise: ['Opgave', 'Opgaver'],
  proof: ['Bevis', 'Beviser'],
  footnotes: 'Fodnoter',
  'footnotes/back': 'Tilbage til henvisning {number}',
  tableofcontents: 'Indhold',
  note: 'Bemærk',
  tip: 'Tip',
  important: 'Vigtigt',
  warning: 'Advarsel',
  error: 'Fejl',
  caution: 'Forsigtig'
}
