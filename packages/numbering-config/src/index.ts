import {type Phases, partsOf, register, type Transform} from '@remark-numbering/core'
import {type PageState, stateOf} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import {mergeFormats} from './formats.js'
import {warnOfNearMisses} from './keys.js'
import type {Layer} from './layer.js'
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
  return register(this, {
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
    phases: (page) => phases(stateOf(page), given, layer)
  })
}

function phases(page: PageState, options: Options, fromOptions: Layer): Phases {
  return {
    configure() {
      const {settings} = page
      const layers = [fromOptions, ...frontMatterLayers(page), ...directiveLayers(page)]
      for (const {
        at,
        doctype,
        topLevel,
        requireCaption,
        captionPosition = [],
        start = [],
        formats = []
      } of layers) {
        settings.doctype = doctype ?? settings.doctype
        settings.requireCaption = requireCaption ?? settings.requireCaption
        if (topLevel) settings.topLevel = topLevel === 'auto' ? undefined : topLevel
        for (const [key, side] of captionPosition) settings.captionPosition.set(key, side)
        for (const [key, first] of start) {
          settings.start.set(key, first)
          page.expectKey(key, at)
        }
        for (const entry of formats) page.expectKey(entry.key, entry.at ?? at)
      }
      settings.formats = mergeFormats(page, layers)
      settings.strict = options.strict ?? settings.strict
      settings.log = options.log ?? settings.log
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
    render: () => warnOfNearMisses(page)
  }
}
