import {directiveFromMarkdown, directiveToMarkdown} from 'mdast-util-directive'
import type {Options as ParseOptions} from 'mdast-util-from-markdown'
import type {Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'
import {detectCompiler} from '../hosts/detect.js'
import {Neighbours} from '../hosts/neighbours.js'
import {defaultFormats} from '../page/settings.js'
import {deepContainers, deepContainersFromMarkdown} from '../syntax/deep-containers.js'
import {gatedDirectives} from '../syntax/directive-gate.js'
import {directiveSource} from '../syntax/directive-source.js'
import {givenBack} from '../syntax/given-back.js'
import {hasMdx, idFromMarkdown, idSyntax} from '../syntax/id-construct.js'
import {coreToMarkdown} from '../syntax/to-markdown.js'
import type {Service, Suite} from './service.js'

/** Where `remark-parse` and `remark-stringify` look for extensions in a processor's data. */
export interface SyntaxData {
  micromarkExtensions?: NonNullable<ParseOptions['extensions']>
  fromMarkdownExtensions?: NonNullable<ParseOptions['mdastExtensions']>
  toMarkdownExtensions?: ToMarkdownExtension[]
}

export function createSuite(processor: Processor, plugin: Service): Suite {
  return {
    plugins: [plugin],
    kinds: new Map(),
    defaultFormats: new Map(),
    directives: new Map(),
    syntax: {},
    mdx: false,
    compiler: detectCompiler(processor),
    neighbours: new Neighbours(processor)
  }
}

/** Adds the plugins' syntax to a processor's data, after that of all other plugins. */
export function completeSuite(suite: Suite, data: SyntaxData): void {
  suite.plugins.sort((a, b) => (a.name < b.name ? -1 : 1))
  const syntaxes = suite.plugins.map((plugin) => plugin.syntax ?? {})
  suite.kinds = new Map(suite.plugins.flatMap((plugin) => Object.entries(plugin.kinds ?? {})))
  suite.defaultFormats = defaultFormats(suite.kinds)
  suite.directives = new Map(syntaxes.flatMap((syntax) => Object.entries(syntax.directives ?? {})))
  for (const selector of givenBack(syntaxes)) suite.directives.delete(selector)
  suite.compiler.named ??= suite.plugins.find(({hostName}) => hostName)?.hostName
  suite.html = syntaxes.find(({html}) => html)?.html
  const selectors = new Set(suite.directives.keys())

  data.micromarkExtensions = around(data.micromarkExtensions, {
    last: [
      gatedDirectives(selectors),
      idSyntax,
      ...syntaxes.flatMap(({micromark}) => micromark ?? []),
      deepContainers
    ]
  })
  data.fromMarkdownExtensions = around(data.fromMarkdownExtensions, {
    first: [directiveFromMarkdown()],
    last: [
      idFromMarkdown,
      deepContainersFromMarkdown,
      directiveSource(suite.directives),
      ...syntaxes.flatMap(({fromMarkdown}) => fromMarkdown ?? [])
    ]
  })
  data.toMarkdownExtensions = around(data.toMarkdownExtensions, {
    // First, so that the pipeline's own handlers keep their options.
    first: [directiveSerializers(), ...syntaxes.flatMap(({toMarkdown}) => toMarkdown ?? [])],
    last: [coreToMarkdown(selectors, syntaxes)]
  })
  suite.mdx = data.micromarkExtensions.some((extension) => hasMdx(extension.text))
  suite.syntax = {
    extensions: data.micromarkExtensions,
    mdastExtensions: data.fromMarkdownExtensions
  }
}

/** Without the rules for colons, which would escape the one in `key:value`. */
function directiveSerializers(): ToMarkdownExtension {
  const {handlers, unsafe} = directiveToMarkdown()
  return {handlers, unsafe: unsafe?.filter(({character}) => character !== ':')}
}

/**
 * Puts our extensions around a pipeline's. A copy of a frozen processor starts with copies of the
 * original's, so ours bear a mark that survives copying, and those that have it are dropped.
 */
function around<Extension extends object>(
  present: readonly Extension[] = [],
  {first = [], last}: {first?: Extension[]; last: Extension[]}
): Extension[] {
  const marked = (extension: Extension): Extension => ({...extension, remarkNumbering: {}})
  const others = present.filter((extension) => !('remarkNumbering' in extension))
  return [...first.map(marked), ...others, ...last.map(marked)]
}
