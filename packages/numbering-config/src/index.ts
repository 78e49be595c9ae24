import {partsOf, type Transform} from '@remark-numbering/core'
import {type Context, registerService, type ServicePhases} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import {warnOfNearMisses} from './keys.js'
import type {Layer} from './layer.js'
import {mergeLayers} from './merge.js'
import type {Options} from './options.js'
import {directiveLayers, frontMatterLayers, optionsLayer} from './sources.js'

export type {Options}

/** Reads settings from options, front matter and directives, and starts series with `::restart`. */
export default function remarkNumberingConfig(
  this: Processor,
  options?: Readonly<Options> | null
): Transform | undefined {
  const given = options ?? {}
  const layer = optionsLayer(given)
  return registerService(this, {
    name: 'numbering-config',
    options,
    syntax: {
      directives: {
        '::doctype': 'key',
        '::numbering': 'key',
        ':::numbering': 'data',
        '::nonumbering': 'key',
        '::captionposition': 'key',
        '::restart': 'key'
      }
    },
    phases: (_page, context) => phases(context, given, layer)
  })
}

function phases(context: Context, options: Options, fromOptions: Layer): ServicePhases {
  const {page} = context
  return {
    settings(defaults) {
      const layers = [fromOptions, ...frontMatterLayers(context), ...directiveLayers(context)]
      const {strict = defaults.strict, log = defaults.log} = options
      return {...mergeLayers(page, defaults, layers), strict, log}
    },
    collect: {
      '::restart'(node, place) {
        const key = partsOf(node).label
        page.remove(place)
        if (!key)
          return page.warn(
            'invalid-setting',
            'Unexpected `::restart` without a key, expected one like `::restart[figures]`',
            node
          )
        page.restart(key)
        page.expectKey(key, node)
      }
    },
    render: () => warnOfNearMisses(context)
  }
}
