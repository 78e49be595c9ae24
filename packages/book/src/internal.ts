// For this project's own packages. Nothing here is promised to stay.
export {fileKey, fromRoot, realPath, toGlob} from './paths.js'
export {readSite, siteBooks, siteDigest, siteDigests} from './site.js'
export * from './site-outline.js'
export type * from './site-types.js'
export * from './suite-options.js'
