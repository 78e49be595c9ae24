import {type ClientCapabilities, TextDocuments} from 'vscode-languageserver/node'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {connect} from './connection.js'
import {Publisher} from './publisher.js'
import {answerRequests, capabilitiesFor} from './requests.js'
import {Folders} from './workspace/folders.js'
import {type Options, Workspace} from './workspace/workspace.js'

export type {Config} from './workspace/setup.js'
export type {Options}

/** Serves one editor on standard input and output. The process ends when that editor says so or goes. */
export function serve(options: Options): void {
  const connection = connect()
  const documents = new TextDocuments(TextDocument)
  const folders = new Folders()
  const workspace = new Workspace(options, folders, () => publisher.changed())
  const publisher: Publisher = new Publisher(connection, documents, workspace)
  let client: ClientCapabilities = {}

  connection.onInitialize(({workspaceFolders, rootUri, capabilities}) => {
    client = capabilities ?? {}
    for (const uri of workspaceFolders?.map(({uri}) => uri) ?? [rootUri]) if (uri) folders.add(uri)
    publisher.refreshesHints = Boolean(client.workspace?.inlayHint?.refreshSupport)
    const textDocumentSync = {openClose: true, change: 2, save: true} as const
    const ofFolders = {workspaceFolders: {supported: true, changeNotifications: true}}
    return {
      serverInfo: {name: 'remark-numbering'},
      capabilities: {...capabilitiesFor(client), textDocumentSync, workspace: ofFolders}
    }
  })

  connection.onInitialized(() => {
    if (!client.workspace?.workspaceFolders) return
    connection.workspace.onDidChangeWorkspaceFolders(({added, removed}) => {
      for (const {uri} of removed) folders.remove(uri)
      for (const {uri} of added) folders.add(uri)
      workspace.changedOnDisk()
    })
  })

  documents.onDidChangeContent(({document}) => {
    // An editor may send configs too. They count as they are saved.
    if (/\.(?:ya?ml|toml|json)$/.test(document.uri)) return
    workspace.setText(folders.fileOf(document.uri), document.getText())
    publisher.edited(document.uri)
  })
  documents.onDidClose(({document: {uri}}) => {
    workspace.setText(folders.fileOf(uri), undefined)
    void connection.sendDiagnostics({uri, diagnostics: []})
    publisher.changed()
  })
  documents.onDidSave(() => workspace.changedOnDisk())
  connection.onDidChangeWatchedFiles(() => workspace.changedOnDisk())

  answerRequests(connection, documents, workspace, () => client)
  documents.listen(connection)
  connection.listen()
}
