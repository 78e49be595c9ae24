import type {Words} from '../std.js'

export const lt: Words = {
  figure: 'pav.',
  table: ['lentelė', 'lentelės'],
  listing: ['kodo fragmentas', 'kodo fragmentai'],
  equation: ['lygtis', 'lygtys'],
  section: ['skyrius', 'skyriai'],
  appendix: ['priedas', 'priedai'],
  theorem: ['teorema', 'teoremos'],
  lemma: ['lema', 'lemos'],
  corollary: ['išvada', 'išvados'],
  proposition: ['teiginys', 'teiginiai'],
  definition: ['apibrėžimas', 'apibrėžimai'],
  example: ['pavyzdys', 'pavyzdžiai'],
  remark: ['pastaba', 'pastabos'],
  exercise: ['pratimas', 'pratimai'],
  proof: ['įrodymas', 'įrodymai'],
  footnotes: 'Išnašos',
  'footnotes/back': 'Grįžti prie nuorodos {number}',
  tableofcontents: 'Turinys',
  note: 'Pastaba',
  tip: 'Patarimas',
  important: 'Svarbu',
  warning: 'Įspėjimas',
  error: 'Klaida',
  caution: 'Atsargiai',
  'default/label': '{number}\u00a0{name}'
}
