// For the Starlight plugin. Nothing here is promised to stay.
export type * from './astro-types.js'
export * from './collections.js'
export {describePages, factsOf, type SiteFacts} from './pages.js'
export {prepareSetup, type Setup} from './setup.js'
export {type Digests, Freshness} from './watch.js'
