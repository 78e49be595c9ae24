// starlight-sidebar-topics makes a top-level group of each topic, labelled with its index, and shows
// readers one of them at a time. So each topic is a book, unless the options name the books.
import type {Config} from '@remark-numbering/astro/internal'
import type {Branch, SiteOptions} from '@remark-numbering/site-kit'

/** As in that plugin's config. */
export interface Topic {
  id?: string
  /** A text, or one for each language. */
  label: string | Record<string, string>
}

/** The module that has the site's topics, if it uses that plugin. */
export function topicsModule({integrations}: Config): string | undefined {
  return integrations.some(({name}) => name === 'starlight-sidebar-topics-integration')
    ? 'virtual:starlight-sidebar-topics/config'
    : undefined
}

/** Lets options name a topic by its label or its id. */
export function withTopicNames(roots: readonly Branch[], topics: readonly Topic[]): Branch[] {
  return roots.map((root) => {
    const {id, label = []} = topics[Number(root.title)] ?? {}
    const labels = typeof label === 'string' ? [label] : Object.values(label)
    return {...root, names: [...labels, ...(id ? [id] : []), `topic ${root.title}`]}
  })
}

/** Repeats a book that names no sidebar for each topic that no other book is. */
export function booksOfTopics(books: readonly SiteOptions[], roots: Branch[]): SiteOptions[] {
  const isIn = (branches: readonly Branch[] = [], name = ''): boolean =>
    branches.some(({names}) => names.includes(name.replace(/\/\*$/, '')))
  const free = roots.filter((root) => !books.some(({sidebar}) => isIn([root], sidebar)))
  return books.flatMap((book) => {
    if (book.sidebar !== undefined) return book
    // An appendix that no topic has stays, so that it is reported.
    const isUnknown = (name: string): boolean => !free.some(({children}) => isIn(children, name))
    return free.map(({names, children}) => ({
      ...book,
      sidebar: names.at(-1),
      appendices: book.appendices?.filter((name) => isIn(children, name) || isUnknown(name))
    }))
  })
}
