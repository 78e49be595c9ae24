import type {Words} from '../std.js'

export const he: Words = {
  figure: ['איור', 'איורים'],
  table: ['טבלה', 'טבלאות'],
  listing: ['קטע קוד', 'קטעי קוד'],
  equation: ['משוואה', 'משוואות'],
  section: ['סעיף', 'סעיפים'],
  appendix: ['נספח', 'נספחים'],
  theorem: ['משפט', 'משפטים'],
  lemma: ['למה', 'למות'],
  corollary: ['מסקנה', 'מסקנות'],
  proposition: ['טענה', 'טענות'],
  definition: ['הגדרה', 'הגדרות'],
  example: ['דוגמה', 'דוגמאות'],
  remark: ['הערה', 'הערות'],
  exercise: ['תרגיל', 'תרגילים'],
  proof: ['הוכחה', 'הוכחות'],
  footnotes: 'הערות שוליים',
  'footnotes/back': 'חזרה להפניה {number}',
  tableofcontents: 'תוכן העניינים',
  note: 'הערה',
  tip: 'עצה',
  important: 'חשוב',
  warning: 'אזהרה',
  error: 'שגיאה',
  caution: 'זהירות'
}
