import type {Words} from '../std.js'

export const ar: Words = {
  figure: ['شكل', 'الأشكال'],
  table: ['جدول', 'الجداول'],
  listing: ['شيفرة', 'الشيفرات'],
  equation: ['معادلة', 'المعادلات'],
  section: ['قسم', 'الأقسام'],
  appendix: ['ملحق', 'الملاحق'],
  theorem: ['مبرهنة', 'المبرهنات'],
  lemma: ['تمهيدية', 'التمهيديات'],
  corollary: ['نتيجة', 'النتائج'],
  proposition: ['قضية', 'القضايا'],
  definition: ['تعريف', 'التعريفات'],
  example: ['مثال', 'الأمثلة'],
  remark: ['ملاحظة', 'الملاحظات'],
  exercise: ['تمرين', 'التمارين'],
  proof: ['برهان', 'البراهين'],
  footnotes: 'الحواشي',
  'footnotes/back': 'العودة إلى المرجع {number}',
  tableofcontents: 'المحتويات',
  note: 'ملاحظة',
  tip: 'نصيحة',
  important: 'مهم',
  warning: 'تحذير',
  error: 'خطأ',
  caution: 'تنبيه'
}
