import {existsSync} from 'node:fs'
import path from 'node:path'
import type {OutlineEntry} from '@remark-numbering/book'
import {
  citationsOf,
  htmlInFolder,
  type NumberedSite,
  numberSite,
  recordSite,
  reportHint,
  Watcher
} from '@remark-numbering/site-kit'
import {globSync} from 'tinyglobby'
import {type Probed, probe} from '../compile/loader.js'
import {
  emptyState,
  type LoaderOptions,
  modifiedAt,
  type Setup,
  type State,
  stateFile
} from '../setup.js'
import {hintAtMissingStep} from '../sidebar/second-step.js'
import {claimFolder, writeGenerated} from './generated.js'
import type {Integration} from './integration.js'

export const outlineFile = ({folder}: Setup): string => path.join(folder, 'outline.js')

/** Names the folder of a build that has been counted. The build's workers inherit it. */
const countedKey = 'REMARK_NUMBERING_COUNTED'
/** An editor saves a file in several steps. */
const settleMs = 30
const started = new Map<string, Promise<void>>()

/** Counts a site in the process that loads its config, and writes the files that pages depend on. */
export class Counter<Facts> {
  #probed: Probed | undefined
  #numbered: NumberedSite | undefined
  /** The files that the last count has read. */
  #files: readonly string[] = []

  /** Next loads a config many times. Only the first one counts. */
  static start<Facts>(
    integration: Integration<Facts>,
    options: LoaderOptions<Facts>,
    mode: 'dev' | 'build',
    distDir = '.next'
  ): Promise<void> {
    const {folder} = options.setup
    if (!started.has(folder) && process.env[countedKey] !== folder) {
      claimFolder(folder)
      const counter = new Counter(integration, options)
      started.set(folder, mode === 'dev' ? counter.#serve() : counter.#build(distDir))
    }
    return started.get(folder) ?? Promise.resolve()
  }

  constructor(
    readonly integration: Integration<Facts>,
    readonly options: LoaderOptions<Facts>
  ) {}

  async #build(distDir: string): Promise<void> {
    const {folder, project} = this.options.setup
    process.env[countedKey] = folder
    await this.#count()
    // Next has no hook after it has written its pages.
    const start = Date.now()
    process.once('exit', (code) => {
      // With `output: 'export'`, `distDir` names the exported site.
      const output = [distDir, '.next']
        .map((name) => path.resolve(project, name))
        .find((name) => modifiedAt(path.join(name, 'BUILD_ID')) >= start)
      if (code === 0 && output) this.#finish(output)
    })
  }

  /** Says what was numbered, and checks the pages that Next has written. */
  #finish(output: string): void {
    const {basePath: base, settings} = this.integration
    if (settings.summary)
      for (const line of this.#numbered?.summary() ?? []) console.log(`remark-numbering: ${line}`)
    const routers = ['app', 'pages'].map((name) =>
      htmlInFolder(path.join(output, 'server', name), base)
    )
    try {
      this.#numbered?.checkBuild((href) => routers.map((htmlOf) => htmlOf(href)).find(Boolean))
    } catch (error) {
      console.error((error as Error).message)
      process.exitCode = 1
    }
  }

  async #serve(): Promise<void> {
    const withInner = (cwd: string): string[] => [
      cwd,
      ...globSync('**', {cwd, onlyDirectories: true, absolute: true, ignore: '**/node_modules/**'})
    ]
    const follow = (): void => {
      const ofFiles = this.#files.map((file) => path.dirname(file))
      const failure = watcher.watch([...this.integration.folders.flatMap(withInner), ...ofFiles])
      if (failure) throw failure
    }
    // A file may be half written, so the server goes on with the last numbers.
    const count = (): Promise<void> =>
      this.#count()
        .finally(follow)
        .catch((error: Error) => console.error(`remark-numbering: ${error.message}`))
    let last: Promise<void>
    let timer: NodeJS.Timeout | undefined
    const watcher = new Watcher(() => {
      clearTimeout(timer)
      timer = setTimeout(() => {
        last = last.then(count)
      }, settleMs).unref()
    })
    if (!existsSync(stateFile(this.options.setup))) this.#write(emptyState, [])
    last = count()
    await last
  }

  async #count(): Promise<void> {
    const {integration, options} = this
    const reading = await integration.read(options)
    const {books, labelsFor} = reading
    const cited = citationsOf(options.setup, options.setup.project)
    this.#files = cited.files
    if (!integration.hasBook && books.length === 0)
      return this.#write({...emptyState, digest: cited.digest()}, [])

    this.#probed ??= await probe(integration.ours, options, reading.probe)
    const {session, processor} = this.#probed
    session.state = {...emptyState, books}
    const numbered = numberSite(session.books.readWith(processor))
    recordSite(session.books, options.setup.project)
    const {outlines, files} = numbered
    const digest = numbered.digest + cited.digest()
    const isFirst = !this.#numbered
    this.#numbered = numbered
    this.#files = [...files, ...cited.files, ...(reading.files ?? [])]
    const shown = integration.hasBook ? outlines.filter((outline) => outline.length > 0) : []
    session.state = {books, files, digest, labels: labelsFor?.(outlines) ?? {}}
    this.#write(session.state, shown)
    numbered.reportHints()
    const {hasBook, secondStep, project, settings} = integration
    const ofStep = hasBook && isFirst && secondStep ? hintAtMissingStep(project, secondStep) : []
    for (const hint of [...ofStep, ...(reading.hints ?? [])])
      reportHint(hint.file, hint, settings.preset)
  }

  #write(state: State, outlines: readonly OutlineEntry[][]): void {
    const {setup} = this.options
    const json = JSON.stringify(outlines, (key, part) => (key === 'titleNumber' ? undefined : part))
    writeGenerated(stateFile(setup), JSON.stringify(state))
    writeGenerated(
      outlineFile(setup),
      `export const outlines = ${json}\nexport const labels = ${JSON.stringify(state.labels)}\nexport default outlines[0] ?? []\n`
    )
  }
}
