import type {Words} from '../std.js'

export const bn: Words = {
  figure: 'চিত্র',
  table: 'সারণি',
  listing: 'কোড',
  equation: 'সমীকরণ',
  section: 'অনুচ্ছেদ',
  appendix: 'পরিশিষ্ট',
  theorem: 'উপপাদ্য',
  lemma: 'সহায়ক উপপাদ্য',
  corollary: 'অনুসিদ্ধান্ত',
  proposition: 'প্রতিজ্ঞা',
  definition: 'সংজ্ঞা',
  example: 'উদাহরণ',
  remark: 'মন্তব্য',
  exercise: 'অনুশীলনী',
  proof: 'প্রমাণ',
  footnotes: 'পাদটীকা',
  'footnotes/back': 'সূত্র {number}-এ ফিরে যান',
  tableofcontents: 'সূচিপত্র',
  note: 'দ্রষ্টব্য',
  tip: 'পরামর্শ',
  important: 'গুরুত্বপূর্ণ',
  warning: 'সতর্কতা',
  error: 'ত্রুটি',
  caution: 'সাবধান'
}
