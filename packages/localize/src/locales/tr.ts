import type {Words} from '../std.js'

export const tr: Words = {
  figure: ['Şekil', 'Şekiller'],
  table: ['Tablo', 'Tablolar'],
  listing: ['Kod', 'Kodlar'],
  equation: ['Denklem', 'Denklemler'],
  section: ['Bölüm', 'Bölümler'],
  appendix: ['Ek', 'Ekler'],
  theorem: ['Teorem', 'Teoremler'],
  lemma: ['Önsav', 'Önsavlar'],
  corollary: ['Sonuç', 'Sonuçlar'],
  proposition: ['Önerme', 'Önermeler'],
  definition: ['Tanım', 'Tanımlar'],
  example: ['Örnek', 'Örnekler'],
  remark: ['Açıklama', 'Açıklamalar'],
  exercise: ['Alıştırma', 'Alıştırmalar'],
  proof: ['Kanıt', 'Kanıtlar'],
  footnotes: 'Dipnotlar',
  'footnotes/back': '{number} numaralı atfa dön',
  tableofcontents: 'İçindekiler',
  note: 'Not',
  tip: 'İpucu',
  important: 'Önemli',
  warning: 'Uyarı',
  error: 'Hata',
  caution: 'Dikkat'
}
