import {register, type Transform} from '@remark-numbering/core'
import {stateOf} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import {Converter} from './convert.js'
import {syntax} from './syntax.js'

/** Reads Quarkdown's numbering and localization calls as the directives of the same names. */
export default function remarkQuarkdownSyntax(this: Processor): Transform | undefined {
  return register(this, {
    name: 'quarkdown-syntax',
    syntax,
    phases(page) {
      const state = stateOf(page)
      const converter = new Converter(state)
      state.settings.doctype = 'plain'
      return {parse: (tree) => converter.convert(tree)}
    }
  })
}
