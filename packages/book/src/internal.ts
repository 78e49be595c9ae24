// For this project's own packages. Nothing here is promised to stay.
export {type ListedBook, listBooks} from './list-books.js'
export {fileKey, fromRoot, inRealFolder, realPath, toGlob} from './paths.js'
export {readSite, siteBooks, siteDigest, siteDigests} from './site.js'
export * from './site-outline.js'
export type * from './site-types.js'
export * from './suite-options.js'
