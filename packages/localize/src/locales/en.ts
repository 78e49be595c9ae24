import type {Words} from '../std.js'

export const en: Words = {
  figure: ['Figure', 'Figures'],
  table: ['Table', 'Tables'],
  listing: ['Listing', 'Listings'],
  equation: ['Equation', 'Equations'],
  section: ['Section', 'Sections'],
  appendix: ['Appendix', 'Appendices'],
  theorem: ['Theorem', 'Theorems'],
  lemma: ['Lemma', 'Lemmas'],
  corollary: ['Corollary', 'Corollaries'],
  proposition: ['Proposition', 'Propositions'],
  definition: ['Definition', 'Definitions'],
  example: ['Example', 'Examples'],
  remark: ['Remark', 'Remarks'],
  exercise: ['Exercise', 'Exercises'],
  proof: ['Proof', 'Proofs'],
  footnotes: 'Footnotes',
  'footnotes/back': 'Back to reference {number}',
  tableofcontents: 'Table of Contents',
  note: 'Note',
  tip: 'Tip',
  important: 'Important',
  warning: 'Warning',
  error: 'Error',
  caution: 'Caution'
}
