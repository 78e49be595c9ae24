import {register, type Transform} from '@remark-numbering/core'
import type {Processor} from 'unified'
import {collectors} from './collect.js'
import {readMathFences} from './fences.js'
import {type Found, key} from './found.js'
import {hints} from './hints.js'
import {render} from './render.js'
import {resolvers} from './resolve.js'
import {syntax} from './syntax.js'

/** Numbers the equations that have an id, or all. The pipeline needs `remark-math`. */
export default function remarkEquationNumbers(this: Processor): Transform | undefined {
  return register(this, {
    name: 'equation-numbers',
    kinds: {[key]: {format: '(1)', formats: {article: '(1)', book: '(1.1)'}, term: 'equation'}},
    syntax,
    phases: (page) => {
      const found: Found = {equations: new Map(), families: []}
      return {
        configure: () => readMathFences(page),
        collect: collectors(page, found),
        resolve: resolvers(page, found, () => writesOnlyMathml(this)),
        render: () => render(page, found),
        hints: hints(page)
      }
    }
  })
}

/** KaTeX leaves a row's tag out of its MathML. Bundlers rename plugins, so its option is the sign. */
function writesOnlyMathml({attachers}: Processor): boolean {
  return attachers.some(
    ([, options]) => (options as {output?: unknown} | null | undefined)?.output === 'mathml'
  )
}
