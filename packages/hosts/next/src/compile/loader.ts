// Our loader runs the host's own, with other options. So the plugins need not be JSON.
import {existsSync, readFileSync} from 'node:fs'
import path from 'node:path'
import type {Processor} from 'unified'
import {importFile, requireIn} from '../installation.js'
import {type LoaderOptions, type Setup, stateFile} from '../setup.js'
import {type Additions, Session} from './session.js'

type Callback = (error?: Error | null) => void

/** The part of webpack's interface that Turbopack has too, and that the hosts' loaders use. */
export interface LoaderContext<Options = unknown> {
  resourcePath: string
  resourceQuery: string
  getOptions(): Options
  async(): Callback
  addDependency(file: string): void
}

export type Loader<Options = unknown> = (this: LoaderContext<Options>, source: string) => unknown

interface Request {
  options: object
  resourceQuery?: string
}

/** How an integration gets the suite into its host's pipeline. */
export interface Adapter<Facts> {
  additions(setup: Setup<Facts>): Additions | Promise<Additions>
  /** Whether the next count will change what the state says of a page, which then compiles again. */
  awaitsCount?(session: Session, file: string, source: string): boolean
  /** What the host's loader is to see in place of the real thing. */
  request(
    session: Session,
    context: LoaderContext<LoaderOptions<Facts>>
  ): Request | Promise<Request>
}

const sessions = new Map<string, Promise<Session>>()

export interface Probed {
  session: Session
  processor: Processor
}

interface ProbeContext<Facts> extends LoaderContext<LoaderOptions<Facts>> {
  onProbed?(probed: Probed): void
}

export function createLoader<Facts>(adapter: Adapter<Facts>): Loader<LoaderOptions<Facts>> {
  async function run(context: ProbeContext<Facts>, source: string): Promise<void> {
    const {setup, host} = context.getOptions()
    const opened = sessions.get(setup.folder) ?? open(setup)
    sessions.set(setup.folder, opened)
    const session = await opened
    const own = await importFile<{default: Loader}>(requireIn(setup.project).resolve(host.loader))

    const {onProbed, resourcePath: file} = context
    if (onProbed) session.probe = {file, onProcessor: (processor) => onProbed({session, processor})}
    else if (/\.mdx?$/i.test(file)) {
      context.addDependency(stateFile(setup))
      session.refresh()
      const isOutdated =
        (setup.getsFileText && !isTextOf(file, source)) ||
        adapter.awaitsCount?.(session, file, source)
      session.outdated[isOutdated ? 'add' : 'delete'](file)
    }
    const {options, resourceQuery = context.resourceQuery} = await adapter.request(session, context)
    const changes = Object.getOwnPropertyDescriptors({getOptions: () => options, resourceQuery})
    await own.default.call(Object.create(context, changes), source)
  }

  const open = async (setup: Setup<Facts>): Promise<Session> =>
    new Session(setup, await adapter.additions(setup))

  return function numberingLoader(source) {
    // The host's loader asks for the same callback, and calls it.
    run(this, source).catch(this.async())
  }
}

/** Turbopack may compile the text that it has cached before it sees that the file has changed. */
function isTextOf(file: string, source: string): boolean {
  // `trim` also takes off a byte order mark.
  return existsSync(file) && readFileSync(file, 'utf8').trim() === source.trim()
}

/** What a page has to have for the host's loader to accept it. */
export interface ProbePage {
  query?: string
  source?: string
  folder?: string | undefined
  /** From `folder`. The file is not read, and need not exist. */
  name?: string | undefined
}

/** No host hands out its processor, so its loader is given an empty page, outside any bundler. */
export async function probe<Facts>(
  loader: string,
  options: LoaderOptions<Facts>,
  {
    query = '',
    source = '',
    folder = options.setup.project,
    name = 'numbering-probe.mdx'
  }: ProbePage = {}
): Promise<Probed> {
  const ours = await importFile<{default: Loader<LoaderOptions<Facts>>}>(loader)
  return new Promise((onProbed, reject) => {
    const context = {
      context: folder,
      resourcePath: path.join(folder, name),
      resourceQuery: query,
      mode: process.env.NODE_ENV,
      getOptions: () => options,
      async: (): Callback => (error) =>
        reject(error ?? new Error('Cannot add remark-numbering to the site’s pipeline for MDX')),
      cacheable: () => undefined,
      addDependency: () => undefined,
      onProbed
    }
    ours.default.call(context, source)
  })
}
