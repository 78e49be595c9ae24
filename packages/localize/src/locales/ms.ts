import type {Words} from '../std.js'

export const ms: Words = {
  figure: 'Rajah',
  table: 'Jadual',
  listing: 'Kod',
  equation: 'Persamaan',
  section: 'Bahagian',
  appendix: 'Lampiran',
  theorem: 'Teorem',
  lemma: 'Lema',
  corollary: 'Korolari',
  proposition: 'Usulan',
  definition: 'Takrif',
  example: 'Contoh',
  remark: 'Catatan',
  exercise: 'Latihan',
  proof: 'Bukti',
  footnotes: 'Nota kaki',
  'footnotes/back': 'Kembali ke rujukan {number}',
  tableofcontents: 'Kandungan',
  note: 'Nota',
  tip: 'Petua',
  important: 'Penting',
  warning: 'Amaran',
  error: 'Ralat',
  caution: 'Awas'
}
