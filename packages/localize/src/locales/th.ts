import type {Words} from '../std.js'

export const th: Words = {
  figure: 'รูปที่',
  table: 'ตารางที่',
  listing: 'โค้ดที่',
  equation: 'สมการที่',
  section: 'หัวข้อ',
  appendix: 'ภาคผนวก',
  theorem: 'ทฤษฎีบท',
  lemma: 'บทตั้ง',
  corollary: 'บทแทรก',
  proposition: 'ประพจน์',
  definition: 'บทนิยาม',
  example: 'ตัวอย่าง',
  remark: 'ข้อสังเกต',
  exercise: 'แบบฝึกหัด',
  proof: 'บทพิสูจน์',
  footnotes: 'เชิงอรรถ',
  'footnotes/back': 'กลับไปที่การอ้างอิง {number}',
  tableofcontents: 'สารบัญ',
  note: 'หมายเหตุ',
  tip: 'เคล็ดลับ',
  important: 'สำคัญ',
  warning: 'คำเตือน',
  error: 'ข้อผิดพลาด',
  caution: 'ข้อควรระวัง',
  'caption/separator': ' '
}
