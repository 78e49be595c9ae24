import type {Doctype} from './options.js'

/** The keys that each document type turns off. Each plugin has its kinds' `paged` formats. */
export const keysOff: Record<Doctype, readonly string[]> = {
  paged: [],
  plain: ['headings', 'figures', 'tables'],
  slides: ['headings', 'figures', 'tables', 'equations'],
  docs: ['headings', 'figures', 'tables', 'equations']
}

export const doctypes = Object.keys(keysOff) as Doctype[]
