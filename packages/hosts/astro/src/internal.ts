// For the Starlight plugin. Nothing here is promised to stay.
export type * from './astro-types.js'
export * from './content/collections.js'
export {type Entry, listEntries} from './content/entries.js'
export {type Digests, Freshness} from './content/freshness.js'
export {byHand} from './installation.js'
export {describePages, factsOf} from './pages.js'
export type {Choice} from './processor/add-plugins.js'
export {Setup} from './setup.js'
