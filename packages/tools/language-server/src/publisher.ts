import {setImmediate as nextTurn} from 'node:timers/promises'
import type {Connection, TextDocuments} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {configDiagnostic, diagnosticsOf} from './features/diagnostics.js'
import type {Workspace} from './workspace/workspace.js'

/** How long typing must pause before the edited page is checked, and before all open ones are. */
const ownDelayMs = 20
const othersDelayMs = 200

/** Sends what the editor does not ask for: diagnostics, and word that its inlay hints are stale. */
export class Publisher {
  refreshesHints = false
  readonly #edited = new Set<string>()
  readonly #timers = new Map<number, NodeJS.Timeout>()
  /** The files that have a diagnostic for being broken. */
  #broken: string[] = []
  #round = 0

  constructor(
    readonly connection: Connection,
    readonly documents: TextDocuments<TextDocument>,
    readonly workspace: Workspace
  ) {}

  edited(uri: string): void {
    this.#edited.add(uri)
    this.#after(ownDelayMs, () => {
      for (const one of this.#edited) this.#publish(one)
      this.#edited.clear()
    })
    this.changed()
  }

  /** Any open page may have other numbers or messages. */
  changed(): void {
    const round = ++this.#round
    this.#after(othersDelayMs, async () => {
      if (this.refreshesHints) this.connection.languages.inlayHint.refresh().catch(() => undefined)
      for (const uri of this.documents.keys()) {
        await nextTurn()
        if (round !== this.#round) return
        this.#publish(uri)
      }
    })
  }

  #after(delay: number, run: () => void): void {
    clearTimeout(this.#timers.get(delay))
    this.#timers.set(delay, setTimeout(run, delay))
  }

  #publish(uri: string): void {
    const {connection, workspace} = this
    const file = workspace.folders.fileOf(uri)
    const version = this.documents.get(uri)?.version
    if (!workspace.texts.has(file)) return
    try {
      const set = workspace.setOf(file)
      const diagnostics = diagnosticsOf(set, file, workspace.faults.get(set.source.path))
      void connection.sendDiagnostics({uri, version, diagnostics})
      this.#publishFaults()
    } catch (error) {
      connection.console.error(`Cannot check ${uri}: ${(error as Error).stack}`)
    }
  }

  #publishFaults(): void {
    const {faults, folders} = this.workspace
    for (const file of new Set([...this.#broken, ...faults.keys()])) {
      const fault = faults.get(file)
      const diagnostics = fault ? [configDiagnostic(fault)] : []
      void this.connection.sendDiagnostics({uri: folders.uriOf(file), diagnostics})
    }
    this.#broken = [...faults.keys()]
  }
}
