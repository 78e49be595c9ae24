import type {Parents, PhrasingContent, Root} from 'mdast'
import type {Options as ParseOptions} from 'mdast-util-from-markdown'
import type {Host} from '../hosts/host.js'
import {limits} from '../limits.js'
import {takeId} from '../syntax/id-marks.js'
import {parseInline, placeAt} from '../syntax/inline.js'
import {asTitle} from '../syntax/title-tags.js'
import type {Syntax} from '../syntax/types.js'
import {noLanguage} from '../targets/labels.js'
import {Placeholders} from '../targets/placeholders.js'
import {recordOf} from '../targets/record.js'
import {copyTitle, quoteTitle} from '../targets/titles.js'
import type {Kind, Language, Target} from '../targets/types.js'
import {propertiesOf, text} from '../tree/nodes.js'
import type {Placed} from '../tree/place.js'
import {readAttributes} from './attributes.js'
import {Directory} from './directory.js'
import type {Document} from './document.js'
import type {Editor} from './editor.js'
import type {Elements} from './elements.js'
import type {Messages} from './messages.js'
import type {Page} from './page.js'
import {latexClass, type Settings} from './settings.js'

/** Each piece of a page's state, in its one owner. */
export interface Owners {
  host: Host
  document: Document
  editor: Editor
  elements: Elements
  messages: Messages
}

/** What the phases have found so far. Each shows the plugins its result when it has it. */
export interface Findings {
  /** The plugins' `parse` hooks, which captions go through too. */
  rewrites: Array<(tree: Root) => void>
  settings: Settings
  language: Language
  placeholders: Placeholders
  directory: Directory
}

interface Vocabulary {
  kinds: ReadonlyMap<string, Kind>
  syntax: ParseOptions
  html?: Syntax['html']
}

/** Makes the `Page` that plugins see. It keeps nothing, and passes each call on. */
export function openPage(
  owners: Owners,
  {kinds, syntax, html}: Vocabulary,
  settings: Settings
): {page: Page; show: (findings: Partial<Findings>) => void} {
  const {host, document, editor, elements, messages} = owners
  const found: Findings = {
    rewrites: [],
    settings,
    language: noLanguage,
    placeholders: new Placeholders(),
    directory: new Directory(messages)
  }

  const page: Page = {
    file: document.file,
    tree: document.tree,
    definitions: document.definitions,
    footnotes: document.footnotes,
    get language() {
      return found.language
    },
    get requireCaption() {
      return found.settings.requireCaption
    },
    get likeLatex() {
      return latexClass(found.settings) !== undefined
    },
    marksCode: host.marksCode,

    isNumbered: (key) => elements.formatOf(found.settings, key) !== undefined,
    setting: (name) => found.settings.others[name],
    captionPosition(key) {
      const sides = found.settings.captionPosition
      return sides.get(key) ?? sides.get('default') ?? 'bottom'
    },
    termOf: (key) => kinds.get(key)?.term ?? key,
    expectKey: (key, at) => elements.expectKey(key, at),
    warn: (ruleId, reason, at) => messages.warn(ruleId, reason, at),
    hint: (ruleId, reason, at) => messages.hint(ruleId, reason, at),
    readAttributes: (from, known, at) => readAttributes(page, from, known, at),

    select: (...selectors) => editor.select(selectors),
    replace: (place, node) => editor.replace(place, node),
    remove: (place) => editor.remove(place),
    sourceOf: (node) => document.sourceOf(node),
    parseInline: (markdown, at) => parseCaption(owners, syntax, found.rewrites, markdown, at),
    parseHtml: html ?? (() => []),
    asTitle,
    takeId: (node, accepts = (mark) => !mark.unnumbered) => takeId(host, node, accepts),

    add: (item, at) => elements.add(item, at, found.settings, found.language),
    addData: (key, value) => void elements.data.push([key, value]),
    restart: (key) => elements.addMark({type: 'restart', key}),
    startAppendix: (key) => elements.addMark({type: 'appendix', key}),

    data: (key, scope) =>
      (scope === 'book' && found.directory.bookData(key)) || elements.valuesOf(key),
    targets(key, scope) {
      const records = (scope === 'book' && found.directory.bookTargets()) || elements.records
      if (key === undefined) return [...records]
      return records.filter((record) => record.key === key || record.item.listKey === key)
    },
    targetOf: (node) => elements.recordAt(node),
    find: (id, spot, at) => found.directory.find(id, spot, at),
    follow: (url, spot, at) => found.directory.follow(url, spot, at),
    relink: (url, at) => found.directory.relink(url, at),
    isReferredTo: (target) => found.directory.isReferredTo(recordOf(target)),
    refer: (id, spot, at) => found.directory.refer(id, spot, at),
    href: (target) => found.directory.href(target),
    otherBook: (target) => found.directory.otherBook(target),
    title: (target, form) => copyTitle(found.placeholders, recordOf(target), form),
    body: (target, at, options) => found.directory.body(target, at, options?.keepsIds),
    quote: (target, spot) =>
      quoteTitle(found.placeholders, recordOf(target), spot.titleOf !== undefined),
    mark: (target, node, options) => mark(host, target, node, options?.alwaysId)
  }
  return {page, show: (findings) => void Object.assign(found, findings)}
}

function parseCaption(
  {document, host, messages}: Owners,
  syntax: ParseOptions,
  rewrites: Findings['rewrites'],
  markdown: string,
  at: Placed
): PhrasingContent[] {
  const children = parseInline(markdown, syntax, document.definitions, document.footnotes)
  if (children?.every((node) => node.type === 'text')) return host.finishInline(children)
  if (!children || placeAt(children, at.position) > limits.treeDepth) {
    const reason = `Unexpected content nested over ${limits.treeDepth} deep; it stays text`
    messages.warn('limit', reason, at)
    return [text(markdown)]
  }
  const line = {type: 'numberingPhrase' as const, children: asTitle(children)}
  for (const rewrite of rewrites) rewrite({type: 'root', children: [line]})
  return host.finishInline(line.children)
}

function mark(host: Host, target: Target, node: Parents, alwaysId = false): void {
  const {id, key, number} = target
  const {classes} = target.item
  const isLinkTarget = target.linked || target.item.id !== undefined
  if (isLinkTarget || number !== undefined || alwaysId) host.setId(node, id, isLinkTarget)
  if (number !== undefined || node.type === 'numberingBlock') propertiesOf(node).dataKind = key
  if (number !== undefined) propertiesOf(node).dataNumber = number
  if (classes) {
    const own = propertiesOf(node).className
    propertiesOf(node).className = [...(Array.isArray(own) ? own : []), ...classes]
  }
}
