import {commonest} from '../numbers.js'
import type {Page, Plan} from '../types.js'

/** Adds to the settings what makes captions look as most were typed: side, name and separator. */
export function addWording({settings, left}: Plan, pages: readonly Page[]): void {
  const {doclang = 'en'} = settings
  const language = pages.find((page) => page.language.tag === doclang)?.language
  const captions = pages
    .filter((page) => page.language.tag === doclang)
    .flatMap((page) => page.captions)
    .filter((caption) => !left.has(caption))
  const entries: Record<string, string> = {}
  const plain = (text: string | undefined): string | undefined =>
    text?.replace(/\s/g, ' ').toLowerCase()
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
  if (Object.keys(entries).length > 0) settings.localization = {std: {[doclang]: entries}}
}
