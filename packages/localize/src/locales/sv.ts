import type {Words} from '../std.js'

export const sv: Words = {
  figure: ['Figur', 'Figurer'],
  table: ['Tabell', 'Tabeller'],
  listing: 'Kodexempel',
  equation: ['Ekvation', 'Ekvationer'],
  section: 'Avsnitt',
  appendix: ['Bilaga', 'Bilagor'],
  theorem: ['Sats', 'Satser'],
  lemma: ['Lemma', 'Lemman'],
  corollary: ['Följdsats', 'Följdsatser'],
  proposition: ['Proposition', 'Propositioner'],
  definition: ['Definition', 'Definitioner'],
  example: 'Exempel',
  remark: ['Anmärkning', 'Anmärkningar'],
  exercise: ['Övning', 'Övningar'],
  proof: 'Bevis',
  footnotes: 'Fotnoter',
  'footnotes/back': 'Tillbaka till hänvisning {number}',
  tableofcontents: 'Innehåll',
  note: 'Obs',
  tip: 'Tips',
  important: 'Viktigt',
  warning: 'Varning',
  error: 'Fel',
  caution: 'Var försiktig'
}
