import {register, type Transform} from '@remark-numbering/core'
import type {Processor} from 'unified'
import {hints} from './hints.js'
import {collectors, resolvers} from './resolve.js'
import {syntax} from './syntax.js'

/** Resolves `:ref[id]` and `[](#id)`. */
export default function remarkCrossReferences(this: Processor): Transform | undefined {
  return register(this, {
    name: 'cross-references',
    syntax,
    phases: (page) => ({collect: collectors, resolve: resolvers(page), hints: hints(page)})
  })
}
