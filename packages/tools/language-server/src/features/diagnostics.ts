import {nearest} from '@remark-numbering/core/internal'
import type {Point, Position} from 'unist'
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range
} from 'vscode-languageserver'
import type {Mention} from '../page/mentions.js'
import type {PageView} from '../page/view.js'
import type {BookSet} from '../workspace/book-set.js'
import {top} from './targets.js'

const source = 'remark-numbering'

interface Finding {
  diagnostic: Diagnostic
  /** The name that it says leads nowhere. */
  mention: Mention | undefined
}

/** The messages of a build, and what keeps the editor from giving the same numbers. */
export function diagnosticsOf(set: BookSet, file: string, fault: string | undefined): Diagnostic[] {
  const view = set.viewOf(file)
  const {unrecorded} = set.reading
  const ofSetup = fault ? [{...configDiagnostic(fault), range: top}] : []
  if (unrecorded.length > 0) {
    const message = `The editor runs none of the site’s code, so numbers here may differ from the build’s: it lacks ${unrecorded.map((name) => `\`${name}\``).join(', ')}`
    const severity = DiagnosticSeverity.Information
    ofSetup.push({range: top, message, severity, code: 'unrecorded-setting', source})
  }
  if (view instanceof Error) return [...ofSetup, syntaxDiagnostic(view)]
  // A name may yet be found on a page that has not been read.
  const findings = findingsOf(view).filter(
    ({mention, diagnostic}) => set.isRead || !(mention || diagnostic.code === 'unreferenced')
  )
  return [...ofSetup, ...findings.map(({diagnostic}) => diagnostic)]
}

function rangeAt({line, column}: Point): Range {
  const start = {line: Math.max(0, line - 1), character: Math.max(0, column - 1)}
  return {start, end: start}
}

export function configDiagnostic(fault: string): Diagnostic {
  // The parser of YAML ends its first line with the place.
  const [message = ''] = fault.split('\n')
  const [, line = 1, column = 1] = /\((\d+):(\d+)\)$/.exec(message) ?? []
  const range = rangeAt({line: Number(line), column: Number(column)})
  return {range, message, severity: DiagnosticSeverity.Error, code: 'invalid-setting', source}
}

function syntaxDiagnostic({message, line = 1, column = 1}: Error & Partial<Point>): Diagnostic {
  return {
    range: rangeAt({line, column}),
    message: `Cannot read this page: ${message}`,
    severity: DiagnosticSeverity.Error,
    code: 'unreadable-chapter',
    source
  }
}

function findingsOf(view: PageView): Finding[] {
  const found = new Set(view.references.map(({start}) => start))
  const unknown = new Set(view.mentions.filter(({start}) => !found.has(start)))
  return view.counted.page.file.messages.flatMap(({reason, ruleId, fatal, place}) => {
    const span = view.spanOf(place as Position)
    if (!span) return []
    const named = [...unknown].filter(
      ({start, id}) => span.start <= start && start < span.end && namesId(reason, id)
    )
    const mention = named.find(({isDoubtful}) => !isDoubtful) ?? named[0]
    if (mention) unknown.delete(mention)
    const range = view.rangeOf(mention ?? view.firstLineOf(span))
    const severity = fatal === false ? DiagnosticSeverity.Warning : DiagnosticSeverity.Information
    return {mention, diagnostic: {range, message: reason, severity, code: ruleId, source}}
  })
}

/** Whether a message is about an id that leads nowhere, as in `` `map` `` or `` `of=map` ``. */
function namesId(reason: string, id: string): boolean {
  const [, first = ''] = /`([^`]*)`/.exec(reason) ?? []
  return first === id || first.endsWith(`#${id}`) || first.endsWith(`=${id}`)
}

/** Offers the nearest name for each mistyped one in some lines. */
export function quickFixes(view: PageView, uri: string, {start, end}: Range): CodeAction[] {
  return findingsOf(view).flatMap(({diagnostic, mention}) => {
    const {range} = diagnostic
    if (!mention || range.end.line < start.line || range.start.line > end.line) return []
    const page = mention.page ? `${mention.page}#` : ''
    const meant = nearest(page + mention.id, view.namesLike(page + mention.id))
    if (!meant || meant === page + mention.id) return []
    const typed = view.rangeOf({start: mention.nameStart, end: mention.end})
    const edit = page ? {range: typed, newText: meant} : {range, newText: meant}
    return {
      title: `Change to \`${meant}\``,
      kind: CodeActionKind.QuickFix,
      diagnostics: [diagnostic],
      isPreferred: true,
      edit: {changes: {[uri]: [edit]}}
    }
  })
}
