import type {Words} from '../std.js'

export const hr: Words = {
  figure: ['Slika', 'Slike'],
  table: ['Tablica', 'Tablice'],
  listing: ['Ispis', 'Ispisi'],
  equation: ['Jednadžba', 'Jednadžbe'],
  section: ['Odjeljak', 'Odjeljci'],
  appendix: ['Dodatak', 'Dodaci'],
  theorem: ['Teorem', 'Teoremi'],
  lemma: ['Lema', 'Leme'],
  corollary: ['Korolar', 'Korolari'],
  proposition: ['Propozicija', 'Propozicije'],
  definition: ['Definicija', 'Definicije'],
  example: ['Primjer', 'Primjeri'],
  remark: ['Napomena', 'Napomene'],
  exercise: ['Zadatak', 'Zadaci'],
  proof: ['Dokaz', 'Dokazi'],
  footnotes: 'Bilješke',
  'footnotes/back': 'Natrag na referencu {number}',
  tableofcontents: 'Sadržaj',
  note: 'Napomena',
  tip: 'Savjet',
  important: 'Važno',
  warning: 'Upozorenje',
  error: 'Pogreška',
  caution: 'Oprez',
  'caption/separator': '. '
}
