// For this project's own packages. Nothing here is promised to stay.
export {applyEdits, type Edit, offsetsBefore} from './edits.js'
export {type Block, blocksOf, excerptOf, readingOf} from './proof/blocks.js'
