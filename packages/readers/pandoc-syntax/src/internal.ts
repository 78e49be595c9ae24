// For this project's own packages. Nothing here is promised to stay.
export {isCitable} from './read/ids.js'
