import type {Words} from '../std.js'

export const el: Words = {
  figure: ['Σχήμα', 'Σχήματα'],
  table: ['Πίνακας', 'Πίνακες'],
  listing: ['Κώδικας', 'Κώδικες'],
  equation: ['Εξίσωση', 'Εξισώσεις'],
  section: ['Ενότητα', 'Ενότητες'],
  appendix: ['Παράρτημα', 'Παραρτήματα'],
  theorem: ['Θεώρημα', 'Θεωρήματα'],
  lemma: ['Λήμμα', 'Λήμματα'],
  corollary: ['Πόρισμα', 'Πορίσματα'],
  proposition: ['Πρόταση', 'Προτάσεις'],
  definition: ['Ορισμός', 'Ορισμοί'],
  example: ['Παράδειγμα', 'Παραδείγματα'],
  remark: ['Παρατήρηση', 'Παρατηρήσεις'],
  exercise: ['Άσκηση', 'Ασκήσεις'],
  proof: ['Απόδειξη', 'Αποδείξεις'],
  footnotes: 'Υποσημειώσεις',
  'footnotes/back': 'Επιστροφή στην παραπομπή {number}',
  tableofcontents: 'Περιεχόμενα',
  note: 'Σημείωση',
  tip: 'Συμβουλή',
  important: 'Σημαντικό',
  warning: 'Προειδοποίηση',
  error: 'Σφάλμα',
  caution: 'Προσοχή'
}
