import {readFileSync} from 'node:fs'
import {type Books, openBooks, pluginOf, type Site} from '@remark-numbering/book/internal'
import {registerService, type Service} from '@remark-numbering/core/internal'
import remarkPandocSyntax from '@remark-numbering/pandoc-syntax'
import remarkNumbering from '@remark-numbering/preset'
import rehypeNumbering from '@remark-numbering/preset/rehype'
import {citationsOf, resolveAlias, siteDirectives} from '@remark-numbering/site-kit'
import type {Pluggable, Plugin, Processor} from 'unified'
import type {VFile} from 'vfile'
import {emptyState, modifiedAt, type Setup, type State, stateFile} from '../setup.js'
import {rehypeAssets} from './assets.js'

/** What an integration adds to the suite. */
export interface Additions {
  hostName: Service['hostName']
  site?: Partial<Site>
  /** These run before the suite. */
  before?: Pluggable[]
  after?: Pluggable[]
  rehype?: Pluggable[]
}

export interface MdxOptions {
  remarkPlugins?: unknown[]
  rehypePlugins?: unknown[]
}

/** One site in one process. */
export class Session {
  state: State = emptyState
  readonly books: Books
  /** The page that is compiled only to learn which processor the host uses. */
  probe: {file: string; onProcessor(processor: Processor): void} | undefined
  /** The pages whose result the bundler will throw away. Their messages could be false. */
  readonly outdated = new Set<string>()
  readonly #remarkPlugins: Pluggable[]
  readonly #rehypePlugins: Pluggable[]
  #stateText = ''
  /** When this process last read the site's files, or 0 if it has to. */
  #countedAt = 0

  constructor(
    readonly setup: Setup,
    {hostName, site, before = [], after = [], rehype = []}: Additions
  ) {
    const {hasBook, project, preset, pandoc, preview} = setup
    this.books = openBooks({
      books: () => this.state.books,
      // An article must not reach the ids of another one that happens to have partials.
      scopeOf: ({path: file}) => (hasBook || this.state.files.includes(file) ? undefined : file),
      resolve: (specifier) => resolveAlias(project, specifier),
      // A file that no page of Markdown imports is a document that some route shows.
      isPartial: () => false,
      isDraft: ({path: file}) => this.outdated.has(file),
      numbersOthers: !hasBook,
      ...site
    })
    this.#remarkPlugins = [
      this.#opener(),
      ...before,
      siteDirectives,
      [remarkNumbering, preset],
      function remarkNumberingHost(this: Processor) {
        return registerService(this, {name: 'next', hostName})
      },
      ...(pandoc ? [remarkPandocSyntax] : []),
      ...citationsOf(setup, project).plugins,
      pluginOf(this.books),
      ...after
    ]
    this.#rehypePlugins = [rehypeNumbering, ...rehype, [rehypeAssets, {preview}]]
  }

  /** Puts our plugins first in some options of MDX, as the index reads files without the site's. */
  addTo<Options extends MdxOptions>(options: Options): Options {
    return {
      ...options,
      remarkPlugins: [...this.#remarkPlugins, ...(options.remarkPlugins ?? [])],
      rehypePlugins: [...this.#rehypePlugins, ...(options.rehypePlugins ?? [])]
    }
  }

  /** Takes over what the process of the config has counted since the last page. */
  refresh(): void {
    const text = readFileSync(stateFile(this.setup), 'utf8')
    if (text === this.#stateText) return
    this.state = JSON.parse(text)
    this.#stateText = text
    this.#countedAt = 0
  }

  #opener(): Plugin {
    const open = (processor: Processor, file: VFile): Promise<undefined> | undefined => {
      if (file.path === this.probe?.file) {
        this.probe.onProcessor(processor)
        this.probe = undefined
        // The rest would only start the highlighter.
        return new Promise(() => undefined)
      }
      // The dev server may compile an edited page before the process of the config has seen the edit.
      if (this.#countedAt > modifiedAt(file.path)) return undefined
      this.#countedAt = Date.now()
      this.books.update()
      return undefined
    }
    return function remarkNumberingSession(this: Processor) {
      return (_tree, file) => open(this, file)
    }
  }
}
