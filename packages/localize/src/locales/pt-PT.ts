import type {Words} from '../words.js'
import {pt} from './pt.js'

// A bundler would keep a spread even where nothing imports this.
export const ptPT: Words = /* @__PURE__ */ Object.assign({}, pt, {
  tag: 'pt-PT',
  section: ['Secção', 'Secções'],
  tableofcontents: 'Índice',
  next: 'Seguinte'
} satisfies Partial<Words>)
