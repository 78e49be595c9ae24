import {register, type Transform} from '@remark-numbering/core'
import type {Nodes} from 'mdast'
import type {Processor} from 'unified'
import {collectors, type Found, key} from './collect.js'
import {render, resolvers} from './render.js'
import {syntax} from './syntax.js'

/** Numbers the equations that have an id. The pipeline needs `remark-math`. */
export default function remarkEquationNumbers(this: Processor): Transform | undefined {
  return register(this, {
    name: 'equation-numbers',
    kinds: {[key]: {format: '(1)', term: 'equation'}},
    syntax,
    phases(page) {
      const found = new Map<Nodes, Found>()
      return {
        collect: collectors(page, found),
        resolve: resolvers(page, found),
        render: () => render(page, found.values())
      }
    }
  })
}
