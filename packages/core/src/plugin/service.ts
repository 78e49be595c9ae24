// What settings, languages, readers, books and integrations need beyond an element's plugin.
import type {Options as ParseOptions} from 'mdast-util-from-markdown'
import type {VFile} from 'vfile'
import type {Step} from '../counting/steps.js'
import type {Compiler, HostName} from '../hosts/detect.js'
import type {Host} from '../hosts/host.js'
import type {Neighbours} from '../hosts/neighbours.js'
import type {ReadMatterKey} from '../input/matter-reader.js'
import type {Owners} from '../page/open-page.js'
import type {Page} from '../page/page.js'
import type {Settings} from '../page/settings.js'
import type {DirectiveReading, Syntax} from '../syntax/types.js'
import type {PageInBook} from '../targets/page-in-book.js'
import type {TargetRecord} from '../targets/record.js'
import type {Kind, Language} from '../targets/types.js'
import type {NumberingPlugin, Phases} from './types.js'

export type PhasesOf = (page: Page, context: Context) => ServicePhases

export interface Service extends Omit<NumberingPlugin, 'phases'> {
  /** The parser behind `document.frontMatter`. A service that reads front matter brings it. */
  readMatterKey?: ReadMatterKey
  /** The document type when nothing sets one. */
  doctype?(suite: Suite): string
  /** One more name for a heading without an id, which holds in its whole book. */
  implicitId?(title: string): string
  /** Makes a page's language again from its JSON, which is all that a book keeps of it. */
  languageOf?(plain: unknown): Language
  /** The host of an integration, which is then not detected. */
  hostName?: HostName | undefined
  /** Adds what only an integration can know to what the core knows of the host. */
  host?(host: Host, file: VFile): Host
  phases?: PhasesOf
}

export interface ServicePhases extends Omit<Phases, 'link' | 'finish'> {
  /** Gives the page's settings, from those so far. */
  settings?(current: Settings): Settings
  /** Gives the page's language, once its settings are known. */
  language?(settings: Settings): Language | undefined
  /** Gives the page's book, once its elements are known. */
  book?(page: CollectedPage): PageInBook
  /** Runs once the page is counted. */
  counted?(book: PageInBook | undefined): void
  /** Runs before any plugin renders. */
  link?(page: CollectedPage): void
  /** Runs after all plugins have rendered. */
  finish?(book: PageInBook | undefined): void
}

/** The plugins that one processor uses. It is complete once the processor is frozen. */
export interface Suite {
  plugins: Service[]
  kinds: Map<string, Kind>
  defaultFormats: Settings['formats']
  directives: Map<string, DirectiveReading>
  /** The pipeline's whole syntax, ours included. */
  syntax: ParseOptions
  /** The parser of raw HTML, if a plugin brings it. */
  html?: Syntax['html']
  /** The pipeline reads MDX's syntax. */
  mdx: boolean
  compiler: Compiler
  neighbours: Neighbours
}

export interface Context extends Owners {
  suite: Suite
  page: Page
}

/** A page that is collected and not yet counted. */
export interface CollectedPage extends Context {
  settings: Settings
  language: Language
  steps: readonly Step[]
  records: readonly TargetRecord[]
  /** Ids that other plugins' elements have. */
  reservedIds: ReadonlySet<string>
}
