// For this project's own packages. Nothing here is promised to stay.

export {declaredIn} from './declared.js'
export {entryText} from './format/text.js'
export {digestOf, filesOf, readOptions, type Settings} from './options.js'
export {keyPattern} from './read/citation.js'
export {sourcesOf} from './read/sources.js'
