export type * from './site-types.js'
