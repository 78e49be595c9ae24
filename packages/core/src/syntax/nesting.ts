import type {Construct, ParseContext, State} from 'micromark-util-types'
import {limits} from '../limits.js'

const depthByLine = new WeakMap<ParseContext, number[]>()

/**
 * Makes a block construct refuse to nest past the limit. A block's body is tokenized again for
 * each block around it, so depth multiplies the time that parsing takes.
 */
export function limitNesting(construct: Construct): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      const depths = depthByLine.get(this.parser) ?? []
      depthByLine.set(this.parser, depths)
      const firstLine = this.now().line
      if ((depths[firstLine] ?? 0) >= limits.blockNesting) return nok

      const done: State = (code) => {
        const lastLine = this.interrupt ? 0 : this.now().line
        for (let line = firstLine + 1; line <= lastLine; line++)
          depths[line] = (depths[line] ?? 0) + 1
        return ok(code)
      }
      return construct.tokenize.call(this, effects, done, nok)
    }
  }
}
