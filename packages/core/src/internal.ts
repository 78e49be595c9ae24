// For this project's own packages. Nothing here is promised to stay.
export {count, type Tally} from './counting/count.js'
export {counterStyle, counterStyleNames} from './counting/counter-styles.js'
export {type CounterStyle, doubling} from './counting/counter-systems.js'
export {
  type Format,
  type FormatFunction,
  type Pattern,
  parseFormat,
  type Symbols
} from './counting/format.js'
export type {ElementStep, Step} from './counting/steps.js'
export {readTypedNumber, type TypedNumbers, type TypedTitle} from './counting/typed-number.js'
export {typedNumberReason} from './hints/typed-numbers.js'
export type {Host} from './hosts/host.js'
export {decodeText, decodeUrl, splitUrl} from './input/decode.js'
export type {MatterFault, MatterValue, ReadMatterKey} from './input/matter-reader.js'
export {didYouMean, nearest} from './input/suggest.js'
export * from './input/values.js'
export {limits} from './limits.js'
export type {FoundReference} from './page/directory.js'
export {type Datum, Elements} from './page/elements.js'
export {report} from './page/report.js'
export {type CaptionPosition, formatOf, latexClass, type Settings} from './page/settings.js'
export type {CountedPage} from './phases/count.js'
export {render as renderPage} from './phases/render.js'
export {type DataItem, readDataBody} from './plugin/data-lists.js'
export {joinMarks} from './plugin/marks.js'
export type {
  CollectedPage,
  Context,
  PhasesOf,
  Service,
  ServicePhases,
  Suite
} from './plugin/service.js'
export {registerService, suiteOf} from './register.js'
export {collectPage, countPage, numberPage, renderPageQuietly} from './run.js'
export {hasMdx, keptFromMdx} from './syntax/id-construct.js'
export {anchorOf} from './syntax/to-markdown.js'
export type {Marks} from './syntax/types.js'
export {assignIds, type Names} from './targets/ids.js'
export {labelText, noLanguage} from './targets/labels.js'
export type {OtherBody, PageInBook} from './targets/page-in-book.js'
export {TargetRecord} from './targets/record.js'
export type {PageSummary} from './targets/summary.js'
export {applyTallies} from './targets/tallies.js'
export {namesBefore} from './targets/typed-titles.js'
export {unravel} from './tree/mdx.js'
export {append, isDirective, selectorOf} from './tree/nodes.js'
export type {Placed} from './tree/place.js'
