import type {Content} from '../read/content.js'

/** The content of a file that is imported, if it is counted where it is shown. */
export type PartialOf = (file: string) => Content | undefined

/** Some list of a file's, with those of its partials in their places. */
export function withPartials<Item>(
  content: Content,
  list: 'steps' | 'records' | 'data',
  itemsOf: (owner: Content) => ReadonlyArray<Item | undefined>,
  partialOf: PartialOf
): Item[] {
  const own = itemsOf(content)
  const between = (start?: number, end?: number): Item[] =>
    own.slice(start, end).filter((item) => item !== undefined)
  const {inclusions} = content
  return [
    ...between(0, inclusions[0]?.[list]),
    ...inclusions.flatMap((inclusion, index) => {
      const partial = partialOf(inclusion.file)
      return [
        ...(partial ? withPartials(partial, list, itemsOf, partialOf) : []),
        ...between(inclusion[list], inclusions[index + 1]?.[list])
      ]
    })
  ]
}

/** A file's content, followed by that of each partial that it shows. */
export function partsOfPage(content: Content, partialOf: PartialOf): Content[] {
  const partials = content.inclusions.flatMap(({file}) => partialOf(file) ?? [])
  return [content, ...partials.flatMap((partial) => partsOfPage(partial, partialOf))]
}
