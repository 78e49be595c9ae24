import {directiveFromMarkdown} from 'mdast-util-directive'
import type {Options as ParseOptions} from 'mdast-util-from-markdown'
import type {Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'
import type {Format} from './counting/format.js'
import {isMdxCompiler} from './hosts.js'
import {defaultFormats} from './settings.js'
import {gatedDirectives} from './syntax/directive-gate.js'
import {directiveSource} from './syntax/directive-source.js'
import {directiveToMarkdown} from './syntax/directive-to-markdown.js'
import {hasMdx, idFromMarkdown, idSyntax} from './syntax/id-construct.js'
import {coreToMarkdown} from './syntax/to-markdown.js'
import type {DirectiveReading, Kind, NumberingPlugin} from './types.js'

/** The plugins that one processor uses. It is complete once the processor is frozen. */
export interface Suite {
  plugins: NumberingPlugin[]
  kinds: Map<string, Kind>
  defaultFormats: ReadonlyMap<string, Format>
  directives: Map<string, DirectiveReading>
  /** The pipeline's whole syntax, ours included. */
  syntax: ParseOptions
  /** The pipeline reads MDX's syntax. */
  mdx: boolean
  inMdxCompiler: boolean
}

/** Where `remark-parse` and `remark-stringify` look for extensions in a processor's data. */
export interface SyntaxData {
  micromarkExtensions?: NonNullable<ParseOptions['extensions']>
  fromMarkdownExtensions?: NonNullable<ParseOptions['mdastExtensions']>
  toMarkdownExtensions?: ToMarkdownExtension[]
}

export function createSuite(processor: Processor, plugin: NumberingPlugin): Suite {
  return {
    plugins: [plugin],
    kinds: new Map(),
    defaultFormats: new Map(),
    directives: new Map(),
    syntax: {},
    mdx: false,
    inMdxCompiler: isMdxCompiler(processor)
  }
}

/** Adds the plugins' syntax to a processor's data, after that of all other plugins. */
export function completeSuite(suite: Suite, data: SyntaxData): void {
  suite.plugins.sort((a, b) => (a.name < b.name ? -1 : 1))
  const syntaxes = suite.plugins.map((plugin) => plugin.syntax ?? {})
  suite.kinds = new Map(suite.plugins.flatMap((plugin) => Object.entries(plugin.kinds ?? {})))
  suite.defaultFormats = defaultFormats(suite.kinds)
  suite.directives = new Map(syntaxes.flatMap((syntax) => Object.entries(syntax.directives ?? {})))
  const selectors = new Set(suite.directives.keys())

  data.micromarkExtensions ??= []
  data.fromMarkdownExtensions ??= []
  data.toMarkdownExtensions ??= []
  suite.mdx = data.micromarkExtensions.some((extension) => hasMdx(extension.text))

  data.micromarkExtensions.push(
    gatedDirectives(selectors),
    idSyntax,
    ...syntaxes.flatMap((syntax) => syntax.micromark ?? [])
  )
  // These go first, so that the pipeline's own handlers keep their options.
  data.toMarkdownExtensions.unshift(
    directiveToMarkdown,
    ...syntaxes.flatMap((syntax) => syntax.toMarkdown ?? [])
  )
  data.fromMarkdownExtensions.unshift(directiveFromMarkdown())
  data.fromMarkdownExtensions.push(
    idFromMarkdown,
    directiveSource(suite.directives),
    ...syntaxes.flatMap((syntax) => syntax.fromMarkdown ?? [])
  )
  data.toMarkdownExtensions.push(coreToMarkdown(selectors, syntaxes))
  suite.syntax = {
    extensions: data.micromarkExtensions,
    mdastExtensions: data.fromMarkdownExtensions
  }
}
