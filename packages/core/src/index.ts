export {type AbstractNumbering, abstractNumberingSchema} from './counting/abstract-numbering.js'
export {capitalized, caption, label, labelFrame, numberSpan} from './labels.js'
export {
  block,
  type NumberingBlock,
  type NumberingPhrase,
  phrase,
  propertiesOf,
  span,
  text
} from './nodes.js'
export type {Page} from './page.js'
export {register, type Transform} from './register.js'
export type {CountedTarget} from './run.js'
export {partsOf} from './syntax/directive-parts.js'
export {type IdMark, idMarkOf, isBlank, readIdMark, toId} from './syntax/id-marks.js'
export type {
  Collectors,
  Item,
  Language,
  NumberingPlugin,
  Phases,
  Place,
  Resolvers,
  Spot,
  Syntax,
  Target
} from './types.js'
export {closest} from './walk.js'
