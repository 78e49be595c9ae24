// `withNumbering` has the bundler take a generated module in place of this one.
import type {OutlineEntry} from '@remark-numbering/book'
import type {Labels} from './labels.js'

/** The numbered outline of each of the site's books. */
export const outlines: OutlineEntry[][] = []

/** For the integrations' own use. */
export const labels: Labels = {}

const outline: OutlineEntry[] = []

/** The numbered outline of the site's first book. */
export default outline
