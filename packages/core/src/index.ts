export {type AbstractNumbering, abstractNumberingSchema} from './counting/abstract-numbering.js'
export type {Hint, Hints} from './hints/types.js'
export {valueReader} from './input/value-reader.js'
export type {Attributes} from './page/attributes.js'
export type {Page} from './page/page.js'
export type {Collectors, NumberingPlugin, Phases, Resolvers} from './plugin/types.js'
export {register, type Transform} from './register.js'
export {partsOf} from './syntax/directive-parts.js'
export {type IdMark, idMarkOf, readIdMark, toId} from './syntax/id-marks.js'
export {onlyWhere} from './syntax/peek.js'
export type {HtmlPiece, Syntax} from './syntax/types.js'
export {
  capitalized,
  caption,
  inHolder,
  label,
  labelFrame,
  numberLead,
  numberSpan
} from './targets/labels.js'
export type {CountedTarget} from './targets/summary.js'
export type {Item, Language, PageValue, Spot, Target} from './targets/types.js'
export {
  block,
  isBlank,
  type NumberingBlock,
  type NumberingPhrase,
  phrase,
  propertiesOf,
  span,
  text
} from './tree/nodes.js'
export {closest, type Place} from './tree/place.js'
