import type {Words} from '../words.js'
import {pt} from './pt.js'

export const ptPT: Words = {
  ...pt,
  tag: 'pt-PT',
  section: ['Secção', 'Secções'],
  tableofcontents: 'Índice',
  next: 'Seguinte'
}
