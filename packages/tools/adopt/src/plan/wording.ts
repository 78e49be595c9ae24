import {commonest} from '../numbers.js'
import type {Page, Plan} from '../types.js'
import type {Outline} from './outline.js'

/** Adds to the settings what makes captions and headings look as most were typed: side, name and marks. */
export function addWording({settings, left}: Plan, pages: readonly Page[], outline: Outline): void {
  const {doclang = 'en'} = settings
  const language = pages.find((page) => page.language.tag === doclang)?.language
  const captions = pages
    .filter((page) => page.language.tag === doclang)
    .flatMap((page) => page.captions)
    .filter((caption) => !left.has(caption))
  const entries: Record<string, string> = {}
  const plain = (text: string | undefined): string | undefined => text?.replace(/\s/g, ' ')
  const prefer = (entry: string, typed: string | undefined): void => {
    if (typed && plain(typed) !== plain(language?.word(entry))) entries[entry] = typed
  }

  for (const key of new Set(captions.map((caption) => caption.key))) {
    const own = captions.filter((caption) => caption.key === key)
    if (commonest(own.flatMap(({place}) => (place?.type === 'beside' ? place.isAbove : []))))
      settings.captionPosition = {...settings.captionPosition, [key]: 'top'}
    prefer(own[0]?.name.term ?? '', commonest(own.map(({name}) => name.word)))
  }
  prefer('caption/separator', commonest(captions.flatMap(({separator}) => separator ?? [])))
  for (const [entry, template] of headingTemplates(outline)) prefer(entry, template)
  if (Object.keys(entries).length > 0) settings.localization = {std: {[doclang]: entries}}
}

/** The entries of `std` for the levels whose headings show more than the format gives. */
function headingTemplates({format, seats, live}: Outline): Array<[string, string]> {
  if (!format) return []
  const usual = String(format).endsWith('.') ? '{number}.' : '{number}'
  const found = [...seats].flatMap(([section, {values, isLettered}]) => {
    const isLive = live.has(section)
    const wording = isLive ? section.formerWording : section.typed
    const level = isLettered && values.length === 1 ? 'appendix' : `level${values.length}`
    return wording && !wording.frame ? {level, isLive, template: wording.template} : []
  })
  const typed = found.filter(({isLive}) => !isLive)
  // The id of a live heading has lost its mark, which is likely that of the typed ones with a name.
  const mark = commonest(typed.flatMap((one) => /.\{number\}(.*)/.exec(one.template)?.[1] ?? []))
  return [...new Set(found.map(({level}) => level))].flatMap((level): Array<[string, string]> => {
    const [own, former] = [false, true].map((isLive) =>
      commonest(
        found.flatMap((one) => (one.level === level && one.isLive === isLive ? one.template : []))
      )
    )
    // Typed headings must not change the words of live ones.
    const isAlike = !former || lettersOf(own) === lettersOf(former)
    const live = former === '{number}' ? usual : former?.replace(/.$/, (colon) => mark ?? colon)
    const template = (isAlike ? own : live) ?? usual
    return template === usual ? [] : [[`${level}/heading`, template]]
  })
}

const lettersOf = (template = ''): string => template.toLowerCase().replace(/\P{L}/gu, '')
