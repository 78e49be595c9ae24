import {createTwoFilesPatch, FILE_HEADERS_ONLY} from 'diff'
import {location} from 'vfile-location'
import {convert, type Outcome} from './convert.js'
import {type Decoded, decode} from './encoding.js'
import {findTyped} from './find/index.js'
import {readDocument} from './pipeline.js'
import {isBook} from './plan/grouping.js'
import {printSettings} from './settings.js'
import type {Page, Source} from './types.js'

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
  /** A unified diff. It is empty if the file stays as it is. */
  patch: string
  /** The key of each element that is live now, and `mentions` for each new reference. */
  converted: string[]
  left: Left[]
}

/**
 * Turns the typed numbers of some files, in reading order, into live ones. It changes no file.
 * `settings` is YAML of the options that reproduce the numbers, and is empty if nothing changes.
 */
export function adopt(
  inputs: readonly Input[],
  {lang}: {lang?: string | undefined} = {}
): {files: Adopted[]; settings: string} {
  const decoded = inputs.map(({path, bytes}) => {
    try {
      return {path, ...decode(bytes)}
    } catch (error) {
      throw new Error(`Cannot read \`${path}\`: ${(error as Error).message}`)
    }
  })
  const read = ({path, text}: Source): Page => findTyped(readDocument({path, text}, lang))
  const pages = decoded.map(read)
  const asBook = isBook(pages)
  const results = (asBook ? [pages] : pages.map((page) => [page])).map((group) =>
    convertForGood(group, read)
  )
  const groups = results
    .filter(({outcomes}) => outcomes.some(({converted}) => converted.length > 0))
    .map(({outcomes, settings}) => ({paths: outcomes.map(({page}) => page.path), settings}))
  return {
    files: results
      .flatMap(({outcomes}) => outcomes)
      .map((outcome, index) => describe(outcome, decoded[index] as Decoded)),
    settings: printSettings(groups, asBook)
  }
}

/**
 * A second run does not know the first one's settings. If it would take a number that was left for
 * a right one, nothing is converted until the author has corrected that.
 */
function convertForGood(
  pages: readonly Page[],
  read: (source: Source) => Page
): ReturnType<typeof convert> {
  const result = convert(pages)
  const some = (outcomes: readonly Outcome[], list: 'converted' | 'left'): boolean =>
    outcomes.some((outcome) => outcome[list].length > 0)
  if (!some(result.outcomes, 'converted') || !some(result.outcomes, 'left')) return result
  const again = convert(result.outcomes.map(({page, text}) => read({path: page.path, text})))
  if (!some(again.outcomes, 'converted')) return result
  const outcomes = result.outcomes.map((one) => ({...one, text: one.page.text, converted: []}))
  return {...result, outcomes}
}

function describe({page, text, converted, left}: Outcome, {mark, encode}: Decoded): Adopted {
  const {path} = page
  const places = location(page.text)
  const name = path.replaceAll('\\', '/')
  return {
    path,
    bytes: encode(text),
    patch:
      text === page.text
        ? ''
        : createTwoFilesPatch(
            `a/${name}`,
            `b/${name}`,
            mark + page.text,
            mark + text,
            undefined,
            undefined,
            {
              context: 3,
              headerOptions: FILE_HEADERS_ONLY
            }
          ),
    converted,
    left: left
      .sort((a, b) => a.start - b.start)
      .map(({start, end, reason}) => {
        const {line = 1, column = 1} = places.toPoint(start) ?? {}
        const typed = page.text
          .slice(start, end)
          .replace(/\s[\s>]*/g, ' ')
          .trim()
        return {line, column, typed, reason}
      })
  }
}
