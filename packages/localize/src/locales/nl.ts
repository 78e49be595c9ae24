import type {Words} from '../std.js'

export const nl: Words = {
  figure: ['Figuur', 'Figuren'],
  table: ['Tabel', 'Tabellen'],
  listing: ['Listing', 'Listings'],
  equation: ['Vergelijking', 'Vergelijkingen'],
  section: ['Paragraaf', 'Paragrafen'],
  appendix: ['Bijlage', 'Bijlagen'],
  theorem: ['Stelling', 'Stellingen'],
  lemma: ['Lemma', 'Lemma’s'],
  corollary: ['Gevolg', 'Gevolgen'],
  proposition: ['Propositie', 'Proposities'],
  definition: ['Definitie', 'Definities'],
  example: ['Voorbeeld', 'Voorbeelden'],
  remark: ['Opmerking', 'Opmerkingen'],
  exercise: ['Opgave', 'Opgaven'],
  proof: ['Bewijs', 'Bewijzen'],
  footnotes: 'Voetnoten',
  'footnotes/back': 'Terug naar verwijzing {number}',
  tableofcontents: 'Inhoudsopgave',
  note: 'Opmerking',
  tip: 'Tip',
  important: 'Belangrijk',
  warning: 'Waarschuwing',
  error: 'Fout',
  caution: 'Let op'
}
