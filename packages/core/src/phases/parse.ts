import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import {hostOf} from '../hosts/detect.js'
import {Document} from '../page/document.js'
import {Editor} from '../page/editor.js'
import {Elements} from '../page/elements.js'
import {Messages} from '../page/messages.js'
import {type Findings, type Owners, openPage} from '../page/open-page.js'
import {defaultSettings, type Settings} from '../page/settings.js'
import type {Context, ServicePhases, Suite} from '../plugin/service.js'
import {givenBack, markGivenBack} from '../syntax/given-back.js'

export interface Parsed extends Context {
  /** What each plugin does for this page. */
  hooks: ServicePhases[]
  /** The settings if nothing changes them. */
  defaults: Settings
  /** Lets the plugins see a phase's result through their `Page`. */
  show(findings: Partial<Findings>): void
}

/** Opens the page for the plugins, and lets readers of other syntax rewrite its tree. */
export function parse(suite: Suite, tree: Root, file: VFile): Parsed {
  const owners = ownersFor(suite, tree, file)
  const {host, document, editor, messages} = owners
  const doctype = suite.plugins.find((plugin) => plugin.doctype)?.doctype?.(suite) ?? 'paged'
  const defaults = defaultSettings(doctype, suite.defaultFormats, suite.mdx || host.hidesMessages)
  const {page, show} = openPage(owners, suite, defaults)
  const context: Context = {...owners, suite, page}
  const hooks = suite.plugins.flatMap((plugin) => plugin.phases?.(page, context) ?? [])
  const rewrites = hooks.flatMap((hook) => hook.parse?.bind(hook) ?? [])
  const skipped = givenBack(suite.plugins.map(({syntax}) => syntax))
  if (skipped.length > 0) rewrites.unshift((root) => markGivenBack(skipped, root))
  show({rewrites})

  const fault = host.misplacement(tree)
  if (fault) messages.warn('invalid-setting', fault)

  document.define(editor.select(['definition', 'footnoteDefinition']))
  for (const rewrite of rewrites) {
    rewrite(tree)
    editor.takeStock()
  }
  const putBack = host.setAside?.(tree)
  if (putBack) hooks.push({finish: putBack})
  return {...context, hooks, defaults, show}
}

function ownersFor(suite: Suite, tree: Root, file: VFile): Owners {
  const host = suite.plugins.reduce(
    (known, plugin) => plugin.host?.(known, file) ?? known,
    suite.neighbours.adapt(hostOf(file, suite.compiler), file)
  )
  const messages = new Messages(tree)
  const readMatterKey = suite.plugins.find((plugin) => plugin.readMatterKey)?.readMatterKey
  return {
    host,
    messages,
    document: new Document(tree, file, host, messages, readMatterKey),
    editor: new Editor(tree),
    elements: new Elements(suite.kinds)
  }
}
