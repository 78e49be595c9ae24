import type {Words} from '../std.js'

export const fr: Words = {
  figure: ['Figure', 'Figures'],
  table: ['Tableau', 'Tableaux'],
  listing: ['Listing', 'Listings'],
  equation: ['Équation', 'Équations'],
  section: ['Section', 'Sections'],
  appendix: ['Annexe', 'Annexes'],
  theorem: ['Théorème', 'Théorèmes'],
  lemma: ['Lemme', 'Lemmes'],
  corollary: ['Corollaire', 'Corollaires'],
  proposition: ['Proposition', 'Propositions'],
  definition: ['Définition', 'Définitions'],
  example: ['Exemple', 'Exemples'],
  remark: ['Remarque', 'Remarques'],
  exercise: ['Exercice', 'Exercices'],
  proof: ['Démonstration', 'Démonstrations'],
  footnotes: 'Notes de bas de page',
  'footnotes/back': 'Retour à la référence {number}',
  tableofcontents: 'Table des matières',
  note: 'Note',
  tip: 'Astuce',
  important: 'Important',
  warning: 'Attention',
  error: 'Erreur',
  caution: 'Prudence',
  'caption/separator': '\u00a0: '
}
