import {location} from 'vfile-location'
import {type Conversion, changes, convert, type Leftover, type Outcome} from './convert.js'
import {applyEdits, sorted} from './edits.js'
import {type Decoded, decode} from './encoding.js'
import {findTyped} from './find/index.js'
import {withUsedNames} from './find/mentions.js'
import {labelsIn} from './find/unconverted.js'
import {patchOf} from './patch.js'
import {readDocument} from './pipeline.js'
import {isBook} from './plan/grouping.js'
import {printSettings} from './settings.js'
import {type Page, type Source, typedIn} from './types.js'

export interface Input {
  path: string
  bytes: Uint8Array
}

/** A typed number that stays. */
export interface Left {
  line: number
  column: number
  typed: string
  reason: string
}

export interface Adopted extends Input {
  /** A unified diff, made when it is read. It is empty if the file stays as it is. */
  readonly patch: string
  isChanged: boolean
  /** The key of each element that is live now, and `mentions` for each new reference. */
  converted: string[]
  left: Left[]
}

export interface Options {
  lang?: string | undefined
  /** Files of JSON or YAML with a sidebar's labels. Their numbers are only listed. */
  categories?: readonly Input[] | undefined
}

export interface Result {
  /** The inputs, and then the categories. */
  files: Adopted[]
  /** YAML of the options that reproduce the numbers. It is empty if nothing changes. */
  settings: string
  notes: string[]
}

const inLabel =
  'the site draws this title or label; take the number out if it numbers them, as the integrations do'
const unstable =
  'Nothing is converted in these files until the numbers that are listed as wrong are corrected, as a second run would take them for right'

/** Turns the typed numbers of some files, in reading order, into live ones. It changes no file. */
export function adopt(inputs: readonly Input[], {lang, categories = []}: Options = {}): Result {
  const read = (sources: readonly Source[]): Page[] =>
    withUsedNames(sources.map(({path, text}) => readDocument({path, text}, lang))).map(findTyped)
  const decoded = inputs.map(decodeInput)
  const pages = read(decoded)
  const asBook = isBook(pages)
  const results = keepStable(groupsOf(pages, asBook).map(convert), read)

  const files = results
    .flatMap(({outcomes}) => outcomes)
    .map(({page, left, ...outcome}, index) => {
      const listed = [
        ...page.labels.map((label) => ({...label, reason: inLabel})),
        ...page.unknownCaptions.map((label) => ({
          ...label,
          reason: `it looks like a caption, but its name is not known in \`${page.language.tag}\`; check \`--lang\``
        }))
      ]
      return describe(decoded[index] as Source & Decoded, {...outcome, left: [...left, ...listed]})
    })
  for (const category of categories.map(decodeInput)) {
    const labels = labelsIn(category.text, pages[0]?.names ?? [])
    const left = labels.map((label) => ({...label, reason: inLabel}))
    files.push(describe(category, {edits: [], converted: [], left}))
  }
  return {
    files,
    settings: printSettings(results, asBook),
    notes: results.flatMap(({notes}) => notes)
  }
}

function decodeInput({path, bytes}: Input): Source & Decoded {
  try {
    return {path, ...decode(bytes)}
  } catch (error) {
    throw new Error(`Cannot read \`${path}\`: ${(error as Error).message}`)
  }
}

function groupsOf(pages: readonly Page[], asBook: boolean): Array<readonly Page[]> {
  return asBook ? [pages] : pages.map((page) => [page])
}

/**
 * A second run does not know the first one's settings. If it would take a number that was left for
 * a right one, nothing is converted until the author has corrected that.
 */
function keepStable(
  results: readonly Conversion[],
  read: (sources: readonly Source[]) => Page[]
): Conversion[] {
  const leavesElements = ({outcomes}: Conversion): boolean =>
    outcomes.some(
      ({page, converted}) =>
        typedIn(page).length > converted.filter((key) => key !== 'mentions').length
    )
  const pagesAfter = ({outcomes}: Conversion): Page[] =>
    read(outcomes.map(({page, edits}) => ({path: page.path, text: applyEdits(page.text, edits)})))
  const undo = (result: Conversion): Conversion => ({
    ...result,
    outcomes: result.outcomes.map((one) => ({...one, edits: [], converted: []})),
    notes: [`${unstable}: ${result.outcomes.map(({page}) => page.path).join(', ')}`]
  })
  if (!results.some(changes) || !results.some(leavesElements)) return [...results]

  const checked = results.map((result) => {
    const before = result.outcomes.map(({page}) => page)
    if (!changes(result)) return {result, pages: before}
    const pages = pagesAfter(result)
    return changes(convert(pages)) ? {result: undo(result), pages: before} : {result, pages}
  })

  // It may also see a book where this run saw none, or the other way round.
  const pages = checked.flatMap((one) => one.pages)
  const groups = groupsOf(pages, isBook(pages))
  const isUnstable = groups.length !== results.length && groups.map(convert).some(changes)
  return checked.map(({result}) => (isUnstable && changes(result) ? undo(result) : result))
}

function describe(
  {path, text, mark, encode}: Source & Decoded,
  {edits, converted, left}: Pick<Outcome, 'edits' | 'converted' | 'left'>
): Adopted {
  const places = location(text)
  const place = ({start, end, reason}: Leftover): Left => {
    const {line = 1, column = 1} = places.toPoint(start) ?? {}
    const typed = text.slice(start, end).replace(/\s[\s>]*/g, ' ')
    return {line, column, typed: typed.trim(), reason}
  }
  return {
    path,
    bytes: encode(applyEdits(text, edits)),
    isChanged: edits.length > 0,
    get patch() {
      return edits.length > 0 ? patchOf(path.replaceAll('\\', '/'), text, edits, mark) : ''
    },
    converted,
    left: sorted(left).map(place)
  }
}
