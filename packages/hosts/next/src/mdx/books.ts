import path from 'node:path'
import type {Options as BookOptions} from '@remark-numbering/book'
import {listBooks, type SiteBook} from '@remark-numbering/book/internal'
import {globSync} from 'tinyglobby'
import {type Routing, routeOf, routerFolders} from './routes.js'

/** What the loader needs to know of a site with `@next/mdx`. */
export interface Facts extends Routing {
  /** Their roots are absolute. */
  books: BookOptions[]
}

/** The books' options, with addresses that follow Next's routes. */
export function withAddresses(facts: Facts): BookOptions[] {
  return facts.books.map((book) => {
    const {root = '.', href} = book
    if (typeof href === 'string') return {...book, href: href.replace(/^(?=\/)/, facts.basePath)}
    const route = (name: string): string => {
      const address = routeOf(facts, path.resolve(root, name))
      if (address) return address
      throw new Error('it is no route of Next, so give the book an `href` such as `/docs/{path}`')
    }
    return {...book, href: route}
  })
}

/** The routes outside the books. References may name them, and their partials count in place. */
export function otherPages(facts: Facts): SiteBook {
  const listed = listBooks(facts.books)
  const inside = new Set(listed.flatMap(({files}) => files))
  const others = routerFolders(facts.project)
    .flatMap((cwd) => globSync('**/*.{md,mdx}', {cwd, absolute: true}).sort())
    .map((file) => path.resolve(file))
    .flatMap((file) => {
      const href = routeOf(facts, file)
      return href && !inside.has(file) ? [{file, href}] : []
    })
  return {scope: '', root: listed[0]?.root ?? facts.project, chapters: [], others}
}
