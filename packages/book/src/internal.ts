export * from './site-outline.js'
export type * from './site-types.js'
