// An editor for the language server: the protocol's own client library, over standard input and output.
import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {setTimeout as wait} from 'node:timers/promises'
import {fileURLToPath, pathToFileURL} from 'node:url'
import {isDeepStrictEqual} from 'node:util'
import * as assert from 'uvu/assert'
import {createProtocolConnection} from 'vscode-languageserver-protocol/node'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {repository, temporaryFolder} from './folder.js'

const running = new Set()

/** Starts a server on a folder, or on a new one with some files. */
export async function startEditor(files, {args = [], refreshes = true} = {}) {
  const editor = new Editor(typeof files === 'string' ? files : temporaryFolder(files), args)
  await editor.initialize({
    workspace: {inlayHint: {refreshSupport: refreshes}},
    textDocument: {
      rename: {prepareSupport: true},
      documentSymbol: {hierarchicalDocumentSymbolSupport: true},
      codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: ['quickfix']}}}
    }
  })
  return editor
}

/** Stops all servers, and checks that each was still well. */
export async function stopEditors() {
  for (const editor of running) await editor.stop()
}

/** Waits until something gives a value, for what the server sends or notices in its own time. */
export async function eventually(get, expected) {
  for (let tries = 0; tries < 1000 && !isDeepStrictEqual(await get(), expected); tries++)
    await wait(20)
  assert.equal(await get(), expected)
}

export class Editor {
  documents = new Map()
  /** The last diagnostics that were published, by the file's name. */
  published = new Map()
  refreshes = 0
  errors = ''

  constructor(root, args) {
    this.root = root
    this.server = spawn(process.execPath, [`${repository}dist/bin.js`, '--lsp', ...args], {
      cwd: root
    })
    this.server.stderr.on('data', (data) => {
      this.errors += data
    })
    this.connection = createProtocolConnection(this.server.stdout, this.server.stdin)
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => {
      this.published.set(this.nameOf(params.uri), params)
      this.onPublish?.(params)
    })
    this.connection.onNotification('window/logMessage', ({message}) => {
      this.errors += message
    })
    this.connection.onRequest('workspace/inlayHint/refresh', () => void this.refreshes++)
    this.connection.onClose(() => this.connection.dispose())
    this.connection.listen()
    running.add(this)
  }

  async initialize(capabilities) {
    const params = {processId: process.pid, rootUri: this.uriOf('.'), capabilities}
    this.capabilities = (await this.connection.sendRequest('initialize', params)).capabilities
    await this.connection.sendNotification('initialized', {})
  }

  uriOf(name) {
    return name.includes(':') ? name : pathToFileURL(path.join(this.root, name)).href
  }

  nameOf(uri) {
    return uri.startsWith('file:') ? path.relative(this.root, fileURLToPath(uri)) : uri
  }

  /** An open text, or else the file as an editor would load it. */
  document(name) {
    const load = () => readFileSync(path.join(this.root, name), 'utf8').replace(/^\ufeff/, '')
    return this.documents.get(name) ?? TextDocument.create(name, 'markdown', 0, load())
  }

  /** Opens a file, or changes its text. Nothing is saved. */
  set(name, text = this.document(name).getText()) {
    const version = (this.documents.get(name)?.version ?? 0) + 1
    this.documents.set(name, TextDocument.create(name, 'markdown', version, text))
    const textDocument = {uri: this.uriOf(name), version}
    if (version > 1) this.notify('didChange', {textDocument, contentChanges: [{text}]})
    else this.notify('didOpen', {textDocument: {...textDocument, languageId: 'markdown', text}})
  }

  close(name) {
    this.documents.delete(name)
    this.notify('didClose', {textDocument: {uri: this.uriOf(name)}})
  }

  notify(method, params) {
    this.connection.sendNotification(`textDocument/${method}`, params)
  }

  ask(method, name, params) {
    if (!this.documents.has(name)) this.set(name)
    const textDocument = {uri: this.uriOf(name)}
    return this.connection.sendRequest(`textDocument/${method}`, {textDocument, ...params})
  }

  /** Asks with the cursor at the `‸` of some words of a file. */
  askAt(method, name, words, params) {
    const document = this.document(name)
    const start = document.getText().indexOf(words.replace('‸', ''))
    assert.ok(start >= 0, `${name} has ${words}`)
    return this.ask(method, name, {
      position: document.positionAt(start + words.indexOf('‸')),
      ...params
    })
  }

  /** A file's text with its inlay hints in `«»`. */
  async withHints(name) {
    const document = this.document(name)
    const range = {start: {line: 0, character: 0}, end: {line: document.lineCount, character: 0}}
    const hints = await this.ask('inlayHint', name, {range})
    const edits = hints.map(({position, label}) => ({
      range: {start: position, end: position},
      newText: `«${label.replaceAll('\u00a0', ' ')}»`
    }))
    return TextDocument.applyEdits(document, edits)
  }

  /** The completions at the `‸` of a text that is typed into a file. */
  async complete(name, text) {
    this.set(name, text.replace('‸', ''))
    return (await this.askAt('completion', name, text))?.items ?? []
  }

  /** The diagnostics of a file's present text. */
  async diagnostics(name) {
    if (!this.documents.has(name)) this.set(name)
    await eventually(() => this.published.get(name)?.version, this.documents.get(name).version)
    return this.published.get(name).diagnostics
  }

  /** Each diagnostic's rule, and the text that it marks. */
  async marks(name) {
    const found = await this.diagnostics(name)
    return found.map(({code, range}) => `${code} ${this.document(name).getText(range)}`.trim())
  }

  /** A location as `file:line text`. */
  show({uri, range}) {
    const name = this.nameOf(uri)
    return `${name}:${range.start.line + 1} ${this.document(name).getText(range)}`.trim()
  }

  /** The texts that a workspace edit gives, by the file's name. */
  edited({changes}) {
    return Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => {
        const name = this.nameOf(uri)
        return [name, TextDocument.applyEdits(this.document(name), edits)]
      })
    )
  }

  async stop(afterShutdown) {
    running.delete(this)
    const exited = once(this.server, 'exit')
    await this.connection.sendRequest('shutdown')
    await afterShutdown?.()
    await this.connection.sendNotification('exit')
    assert.equal([(await exited)[0], this.errors], [0, ''])
  }
}
