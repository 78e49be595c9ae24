import type {Words} from '../std.js'

export const id: Words = {
  figure: 'Gambar',
  table: 'Tabel',
  listing: 'Kode',
  equation: 'Persamaan',
  section: 'Bagian',
  appendix: 'Lampiran',
  theorem: 'Teorema',
  lemma: 'Lema',
  corollary: 'Akibat',
  proposition: 'Proposisi',
  definition: 'Definisi',
  example: 'Contoh',
  remark: 'Catatan',
  exercise: 'Latihan',
  proof: 'Bukti',
  footnotes: 'Catatan kaki',
  'footnotes/back': 'Kembali ke rujukan {number}',
  tableofcontents: 'Daftar Isi',
  note: 'Catatan',
  tip: 'Kiat',
  important: 'Penting',
  warning: 'Peringatan',
  error: 'Galat',
  caution: 'Perhatian'
}
