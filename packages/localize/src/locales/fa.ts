import type {Words} from '../std.js'

export const fa: Words = {
  figure: ['شکل', 'شکل‌ها'],
  table: ['جدول', 'جدول‌ها'],
  listing: ['کد', 'کدها'],
  equation: ['معادله', 'معادله‌ها'],
  section: ['بخش', 'بخش‌ها'],
  appendix: ['پیوست', 'پیوست‌ها'],
  theorem: ['قضیه', 'قضیه‌ها'],
  lemma: ['لم', 'لم‌ها'],
  corollary: ['نتیجه', 'نتیجه‌ها'],
  proposition: ['گزاره', 'گزاره‌ها'],
  definition: ['تعریف', 'تعریف‌ها'],
  example: ['مثال', 'مثال‌ها'],
  remark: ['تذکر', 'تذکرها'],
  exercise: ['تمرین', 'تمرین‌ها'],
  proof: ['اثبات', 'اثبات‌ها'],
  footnotes: 'پانویس‌ها',
  'footnotes/back': 'بازگشت به ارجاع {number}',
  tableofcontents: 'فهرست مطالب',
  note: 'یادداشت',
  tip: 'نکته',
  important: 'مهم',
  warning: 'هشدار',
  error: 'خطا',
  caution: 'احتیاط'
}
