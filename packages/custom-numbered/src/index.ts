import {register, type Transform} from '@remark-numbering/core'
import type {Processor} from 'unified'
import {type Collected, collectors} from './collect.js'
import {Gathering} from './gather.js'
import {hints} from './hints.js'
import {InlineNumbers} from './inline.js'
import {adviceOnUsual, defaultKey, namesGivenBack, type Options, readBlocks} from './options.js'
import {render, resolvers} from './render.js'
import {syntax} from './syntax.js'

export type {Options}

const off = {article: '', book: ''}

/** Numbers `:::numbered` blocks, `:numbered` in text, and theorems, proofs and the like. */
export default function remarkCustomNumbered(
  this: Processor,
  options?: Readonly<Options> | null
): Transform | undefined {
  const blocks = readBlocks(options)
  // A block that borrows a key does not name it.
  const ownKeys = [...blocks].filter(([term, {key}]) => key === defaultKey(term))
  const bySelector = new Map([...blocks].map(([term, block]) => [`:::${term}` as const, block]))
  return register(this, {
    name: 'custom-numbered',
    options,
    withOptions: remarkCustomNumbered.bind(this),
    kinds: Object.fromEntries(
      ownKeys.map(([term, {key}]) => [key, term === 'proof' ? {term, formats: off} : {term}])
    ),
    syntax: {...syntax(bySelector.keys(), namesGivenBack(options)), advice: adviceOnUsual(options)},
    phases(page) {
      const collected: Collected = {blocks: new Map(), numbers: new Map()}
      const gathering = new Gathering(page)
      const inline = new InlineNumbers(page)
      return {
        collect: {
          ...collectors(page, bySelector, collected, gathering),
          ':numbered': inline.collect,
          numberingBlock: (node) => gathering.see(node),
          root: () => () => gathering.markHidden()
        },
        resolve: {...resolvers(page, collected), numberingInline: inline.resolve},
        render: () => inline.render(),
        // Late, as a restated body is copied with all that other plugins write into it.
        finish() {
          render(page, collected)
          gathering.fill()
        },
        hints
      }
    }
  })
}
