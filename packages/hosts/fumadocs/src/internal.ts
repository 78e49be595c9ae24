// For this project's own packages. Nothing here is promised to stay.
export {remarkIncludes} from './page/includes.js'
