import type {Words} from '../std.js'

export const nb: Words = {
  figure: ['Figur', 'Figurer'],
  table: ['Tabell', 'Tabeller'],
  listing: ['Kodeeksempel', 'Kodeeksempler'],
  equation: ['Ligning', 'Ligninger'],
  section: 'Avsnitt',
  appendix: 'Vedlegg',
  theorem: ['Teorem', 'Teoremer'],
  lemma: ['Lemma', 'Lemmaer'],
  corollary: ['Korollar', 'Korollarer'],
  proposition: ['Proposisjon', 'Proposisjoner'],
  definition: ['Definisjon', 'Definisjoner'],
  example: ['Eksempel', 'Eksempler'],
  remark: ['Merknad', 'Merknader'],
  exercise: ['Oppgave', 'Oppgaver'],
  proof: 'Bevis',
  footnotes: 'Fotnoter',
  'footnotes/back': 'Tilbake til henvisning {number}',
  tableofcontents: 'Innhold',
  note: 'Merk',
  tip: 'Tips',
  important: 'Viktig',
  warning: 'Advarsel',
  error: 'Feil',
  caution: 'Forsiktig'
}
