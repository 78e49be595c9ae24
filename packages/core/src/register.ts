import extend from 'extend'
import type {Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {Service, Suite} from './plugin/service.js'
import {completeSuite, createSuite, type SyntaxData} from './plugin/suite.js'
import type {NumberingPlugin} from './plugin/types.js'
import {numberPage} from './run.js'

export type Transform = (tree: Root, file: VFile) => undefined

// A global symbol, so that a plugin built on another copy of the core joins the same suite.
const suiteKey = Symbol.for('remark-numbering.suite')

/**
 * Adds a plugin to a processor's suite. Call it from a unified plugin and return what it returns:
 * the first plugin gets the transform that runs the phases for all.
 */
export function register(processor: Processor, plugin: NumberingPlugin): Transform | undefined {
  const {name, kinds, syntax = {}, options, withOptions} = plugin
  return registerService(processor, {
    name,
    kinds,
    syntax,
    options,
    withOptions,
    phases: (page) => plugin.phases(page)
  })
}

/** A processor's suite. It is complete once the processor is frozen. */
export function suiteOf(processor: Processor): Suite | undefined {
  return (processor as Processor & {[suiteKey]?: Suite})[suiteKey]
}

/** The same as `register`, for the packages that need a page's context. */
export function registerService(processor: Processor, plugin: Service): Transform | undefined {
  const holder = processor as Processor & {[suiteKey]?: Suite}
  const known = holder[suiteKey]
  if (known) {
    const earlier = known.plugins.find(({name}) => name === plugin.name)
    known.plugins = known.plugins.filter((other) => other !== earlier)
    // As unified merges the options of a plugin that is used twice.
    if (earlier?.options && plugin.withOptions)
      plugin.withOptions(extend(true, {}, earlier.options, plugin.options) as never)
    else known.plugins.push(plugin)
    return undefined
  }

  const suite = createSuite(processor, plugin)
  holder[suiteKey] = suite
  // A plugin added now attaches after all others. Its constructs are then tried before MDX's and
  // `remark-directive`'s, whatever the order of `use`. A copy of the processor adds its own.
  processor.use(function numberingSyntax(this: Processor): undefined {
    if (this === processor) completeSuite(suite, this.data() as SyntaxData)
  })
  return (tree, file) => {
    numberPage(suite, tree, file)
  }
}
