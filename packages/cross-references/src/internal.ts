// For this project's own packages. Nothing here is promised to stay.
export {isForeign} from './mentions/foreign.js'
export * from './mentions/names.js'
export * from './mentions/numbers.js'
