import path from 'node:path'
import type {Options as BookOptions} from '@remark-numbering/book'
import {listBooks, type SiteBook} from '@remark-numbering/book/internal'
import {globSync} from 'tinyglobby'
import {articlesIn} from '../articles.js'
import type {Reading} from '../config/integration.js'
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

/** What the site has besides its books of files. */
export function readPages(facts: Facts): Reading {
  const listed = facts.books.length > 0 ? listBooks(facts.books) : []
  const chapters = listed.flatMap(({files}) => files)
  const books = listed[0]
    ? [otherPages(facts, listed[0].root, new Set(chapters))]
    : articlesIn(facts.project)
  // `@next/mdx` looks for a plugin from the folder of a page.
  const beside = chapters[0] ?? books[0]?.scope
  return {books, probe: {folder: beside && path.dirname(beside)}}
}

/** The routes outside the books. References may name them, and their partials count in place. */
function otherPages(facts: Facts, root: string, inside: ReadonlySet<string>): SiteBook {
  const others = routerFolders(facts.project)
    .flatMap((cwd) => globSync('**/*.{md,mdx}', {cwd, absolute: true}).sort())
    .map((file) => path.resolve(file))
    .flatMap((file) => {
      const href = routeOf(facts, file)
      return href && !inside.has(file) ? [{file, href}] : []
    })
  return {scope: '', root, chapters: [], others}
}
