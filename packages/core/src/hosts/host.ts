import type {Nodes, Parents, PhrasingContent, Root} from 'mdast'
import type {Data, VFile} from 'vfile'

declare module 'mdast' {
  interface HeadingData {
    /** The host shows it as something other than a section. */
    numberingApart?: boolean
  }
}

/** A file that a page asked for, or why it cannot have it. */
export type OtherFile = {path: string; text: string; isPage: boolean} | {fault: string}

/** What is compiling a file, and all that it does in its own way. */
export interface Host {
  /** For the keys of caches. Code that needs to tell hosts apart adds a member here. */
  name: string
  /** The site's language, used when nothing else gives one. */
  locale: string | undefined
  /** The language that the page's address implies. It beats the `doclang` option. */
  pageLocale: string | undefined
  /** Front matter that the host, or a plugin, has parsed. */
  frontMatter: Record<string, unknown> | undefined
  /** Whether the site has changed a key of `frontMatter`, so that what was typed does not hold. */
  rewrites?(key: string): boolean
  /** Options of the preset that the page's book sets. The plugins' own options beat them. */
  defaults?: Readonly<Record<string, unknown>> | undefined
  /** How many lines it cut from the top of the file. */
  cutLines(): number

  /** It never shows a file's messages, so they are printed by default. */
  hidesMessages: boolean
  /** Names the compilation, where it compiles each file more than once. */
  pass: string | undefined
  /** This compilation is the one that prints. */
  prints: boolean
  /** It compiles the page only to leave it out, so that must neither print nor fail. */
  isDraft?: boolean | undefined
  /** Says what is wrong, if the suite runs at the wrong place among the host's own plugins. */
  misplacement(tree: Root): string | undefined

  /** Does to a caption that the suite has parsed what the host's parser does to other text. */
  finishInline(nodes: PhrasingContent[]): PhrasingContent[]
  /** It runs `remark-smartypants`, if at all, before the site's plugins. */
  punctuatesFirst?: boolean
  /** Does to another file's tree what has been done to a page's when the suite gets it. */
  finishOther?(tree: Root, file: VFile): void
  /** Its highlighter takes a quoted text after a fence's language as text to mark. */
  marksCode: boolean

  /** The text of a node in a heading, as the host makes a slug of it. */
  slugText(node: Nodes): string
  /** Its slugs keep their capitals. */
  slugKeepsCase?: boolean | undefined
  /** Takes an id off a node in a spelling that only this host reads. */
  takeId(node: Parents): string | undefined
  /** Gives an element its id, in a way that the host leaves intact. */
  setId(node: Parents, id: string, isLinkTarget: boolean): void
  /** Takes off what only its own plugins read, and gives a function that puts it back. */
  setAside?(tree: Root): () => void
  /** Readies a tree that the suite has changed for the host's own plugins. */
  finish?(tree: Root): void

  /**
   * Reads a file for the page to include. The name starts from the page's folder, or with `/` from
   * the root. Only books and the command offer it.
   */
  readFile?(name: string): OtherFile
  /** Whether it leaves a file out of the site. `path` is from the book's root, `file` absolute. */
  isPartial(path: string, file?: string): boolean
  /** Whether it leaves a page with this front matter out of the build, as a draft. */
  leavesOut?(matter: Record<string, unknown>): boolean
  /** Whether it would compile a path as MDX, given what it does with the current file. */
  readsAsMdx(path: string, current: {path: string; mdx: boolean}): boolean
  /** The file's data in which it passes on the front matter, if it cuts that from the text. */
  dataForMatter?: ((matter: Record<string, unknown>) => Data) | undefined
  /** What it would give the pipeline for another file's text. */
  prepare(source: string, path: string): {value: string; data: Data}
}
