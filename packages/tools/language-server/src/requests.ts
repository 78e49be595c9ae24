// Answers the editor's questions. Each waits until as much of the book is read as its answer needs.
import type {
  ClientCapabilities,
  Connection,
  Location,
  ServerCapabilities,
  TextDocumentPositionParams,
  TextDocuments
} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import {citationsFor, completeKeys, hoverOnKey} from './features/citations.js'
import {complete} from './features/completion.js'
import {quickFixes} from './features/diagnostics.js'
import {inlayHints} from './features/inlay-hints.js'
import {findReferences} from './features/references.js'
import {idToRename, rename} from './features/rename.js'
import {bookSymbols, flattened, pageSymbols} from './features/symbols.js'
import {
  hoverText,
  type Place,
  type Pointed,
  placeOf,
  targetAt,
  viewOfTarget
} from './features/targets.js'
import type {PageView} from './page/view.js'
import type {BookSet} from './workspace/book-set.js'
import type {Workspace} from './workspace/workspace.js'

/** The protocol allows the options of rename and of code actions only to a client that asks for them. */
export function capabilitiesFor({textDocument: can}: ClientCapabilities): ServerCapabilities {
  return {
    completionProvider: {triggerCharacters: ['[', '#', '{', '(', '=', '@', ',']},
    inlayHintProvider: true,
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    renameProvider: can?.rename?.prepareSupport ? {prepareProvider: true} : true,
    codeActionProvider: Boolean(can?.codeAction?.codeActionLiteralSupport) && {
      codeActionKinds: ['quickfix']
    },
    documentSymbolProvider: true,
    workspaceSymbolProvider: true
  }
}

interface Opened {
  set: BookSet
  view: PageView
}

export function answerRequests(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  workspace: Workspace,
  client: () => ClientCapabilities
): void {
  const {folders} = workspace
  const locationOf = ({file, range}: Place): Location => ({uri: folders.uriOf(file), range})

  /** Nothing for a page that cannot be parsed, which has a diagnostic instead. */
  async function open(
    uri: string,
    needs: 'page' | 'numbers' | 'book'
  ): Promise<Opened | undefined> {
    const file = folders.fileOf(uri)
    const set = await workspace.when(
      file,
      (set) => needs === 'page' || (needs === 'numbers' && set.isCounted(file))
    )
    const view = set.viewOf(file)
    return view instanceof Error ? undefined : {set, view}
  }

  async function point(
    {textDocument, position}: TextDocumentPositionParams,
    needs: 'page' | 'book'
  ): Promise<(Opened & {target: Pointed}) | undefined> {
    const opened = await open(textDocument.uri, needs)
    const target = opened && targetAt(opened.view, position)
    const isKnown = opened?.set.isRead || (target && opened.set.isCounted(target.key.page))
    if (opened && !isKnown) return point({textDocument, position}, 'book')
    return target && {...opened, target}
  }

  connection.onCompletion(({textDocument: {uri}, position}) => {
    const [file, document] = [folders.fileOf(uri), documents.get(uri)]
    if (!document) return null
    const set = workspace.setOf(file)
    const ids = complete(set, file, document, position)
    const keys = completeKeys(() => citationsFor(set, file), document, position)
    return keys.length > 0 ? {isIncomplete: true, items: [...(ids?.items ?? []), ...keys]} : ids
  })

  connection.languages.inlayHint.on(async ({textDocument, range}) => {
    const refreshes = client().workspace?.inlayHint?.refreshSupport
    const opened = await open(textDocument.uri, refreshes ? 'numbers' : 'book')
    return opened ? inlayHints(opened.set, opened.view, range) : []
  })

  connection.onHover(async (params) => {
    const at = await point(params, 'page')
    if (!at) {
      const {uri} = params.textDocument
      const [file, document] = [folders.fileOf(uri), documents.get(uri)]
      const settings = citationsFor(workspace.setOf(file), file)
      return (settings && document && hoverOnKey(settings, document, params.position)) ?? null
    }
    const value = hoverText(at.set, at.view, at.target)
    return {contents: {kind: 'plaintext', value}, range: at.view.rangeOf(at.target.span)}
  })

  connection.onDefinition(async (params) => {
    const at = await point(params, 'page')
    return at && locationOf(placeOf(viewOfTarget(at.set, at.target.key), at.target.key))
  })

  connection.onReferences(async (params) => {
    const at = await point(params, 'book')
    const withDeclaration = params.context?.includeDeclaration
    return at ? findReferences(workspace, at.set, at.target, withDeclaration).map(locationOf) : []
  })

  connection.onPrepareRename(async (params) => {
    const at = await point(params, 'book')
    return at && {placeholder: idToRename(at.target), range: at.view.rangeOf(at.target.span)}
  })

  connection.onRenameRequest(async (params) => {
    const at = await point(params, 'book')
    if (!at) return null
    const edits = rename(workspace, at.set, at.target, params.newName)
    return {
      changes: Object.fromEntries(Array.from(edits, ([file, all]) => [folders.uriOf(file), all]))
    }
  })

  connection.onCodeAction(async ({textDocument: {uri}, range, context}) => {
    if (!client().textDocument?.codeAction?.codeActionLiteralSupport) return []
    if (context?.only && !context.only.some((kind) => 'quickfix'.startsWith(kind))) return []
    const opened = await open(uri, 'page')
    return opened?.set.isRead ? quickFixes(opened.view, uri, range) : []
  })

  connection.onDocumentSymbol(async ({textDocument}) => {
    const opened = await open(textDocument.uri, 'numbers')
    const symbols = opened ? pageSymbols(opened.view) : []
    const nests = client().textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
    return nests ? symbols : flattened(symbols, textDocument.uri)
  })

  connection.onWorkspaceSymbol(async ({query}) => {
    const sets = await workspace.allRead()
    return sets
      .flatMap((set) => bookSymbols(set, query))
      .map(({file, range, ...symbol}) => ({...symbol, location: locationOf({file, range})}))
  })
}
