import type {Transform} from '@remark-numbering/core'
import {registerService} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import {Converter} from './convert/index.js'
import {syntax} from './syntax/index.js'

/** Reads Quarkdown's numbering and localization calls as the directives of the same names. */
export default function remarkQuarkdownSyntax(this: Processor): Transform | undefined {
  return registerService(this, {
    name: 'quarkdown-syntax',
    syntax,
    doctype: () => 'plain',
    phases(_page, context) {
      const converter = new Converter(context)
      return {
        parse: (tree) => converter.convert(tree),
        configure: () => converter.boxes.translate()
      }
    }
  })
}
