import type {Words} from '../std.js'

export const de: Words = {
  figure: ['Abbildung', 'Abbildungen'],
  table: ['Tabelle', 'Tabellen'],
  listing: ['Listing', 'Listings'],
  equation: ['Gleichung', 'Gleichungen'],
  section: ['Abschnitt', 'Abschnitte'],
  appendix: ['Anhang', 'Anhänge'],
  theorem: ['Satz', 'Sätze'],
  lemma: ['Lemma', 'Lemmata'],
  corollary: ['Korollar', 'Korollare'],
  proposition: ['Proposition', 'Propositionen'],
  definition: ['Definition', 'Definitionen'],
  example: ['Beispiel', 'Beispiele'],
  remark: ['Bemerkung', 'Bemerkungen'],
  exercise: ['Aufgabe', 'Aufgaben'],
  proof: ['Beweis', 'Beweise'],
  footnotes: 'Fußnoten',
  'footnotes/back': 'Zurück zu Verweis {number}',
  tableofcontents: 'Inhaltsverzeichnis',
  note: 'Hinweis',
  tip: 'Tipp',
  important: 'Wichtig',
  warning: 'Warnung',
  error: 'Fehler',
  caution: 'Vorsicht'
}
