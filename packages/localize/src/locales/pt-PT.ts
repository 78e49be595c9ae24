import type {Words} from '../std.js'
import {pt} from './pt.js'

export const ptPT: Words = {
  ...pt,
  section: ['Secção', 'Secções'],
  tableofcontents: 'Índice',
  next: 'Seguinte'
}
