import type {Words} from '../std.js'

export const pl: Words = {
  figure: ['Rysunek', 'Rysunki'],
  table: ['Tabela', 'Tabele'],
  listing: ['Listing', 'Listingi'],
  equation: ['Równanie', 'Równania'],
  section: ['Sekcja', 'Sekcje'],
  appendix: ['Dodatek', 'Dodatki'],
  theorem: ['Twierdzenie', 'Twierdzenia'],
  lemma: ['Lemat', 'Lematy'],
  corollary: ['Wniosek', 'Wnioski'],
  proposition: ['Stwierdzenie', 'Stwierdzenia'],
  definition: ['Definicja', 'Definicje'],
  example: ['Przykład', 'Przykłady'],
  remark: ['Uwaga', 'Uwagi'],
  exercise: ['Ćwiczenie', 'Ćwiczenia'],
  proof: ['Dowód', 'Dowody'],
  footnotes: 'Przypisy',
  'footnotes/back': 'Powrót do odsyłacza {number}',
  tableofcontents: 'Spis treści',
  note: 'Uwaga',
  tip: 'Wskazówka',
  important: 'Ważne',
  warning: 'Ostrzeżenie',
  error: 'Błąd',
  caution: 'Ostrożnie'
}
