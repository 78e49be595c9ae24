import type {Transform} from '@remark-numbering/core'
import {type Context, registerService, type ServicePhases} from '@remark-numbering/core/internal'
import {readMatterKey} from '@remark-numbering/front-matter'
import {htmlPieces} from '@remark-numbering/raw-html'
import type {Processor} from 'unified'
import {hintAtDuplicateNumbers} from './duplicates.js'
import {symbolsOf} from './formats.js'
import {hintAtLateSettings, hintAtMistypedSettings, hintAtOptionsInFrontMatter} from './hints.js'
import {reportMistypedKeys} from './keys.js'
import type {FormatEntry, Layer} from './layer.js'
import {mergeLayers} from './merge.js'
import type {Options} from './options.js'
import {restart} from './restart.js'
import {defaultsLayer, directiveLayers, frontMatterLayers, optionsLayer} from './sources.js'
import {hintAtUnreferenced} from './unreferenced.js'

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
    withOptions: remarkNumberingConfig.bind(this),
    readMatterKey,
    syntax: {
      marks: {},
      // In `article` and `book`, a heading in `<details>` is not counted.
      html: htmlPieces,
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
  let layers: Layer[] = []
  let changes: FormatEntry[] = []
  return {
    settings(defaults) {
      layers = [
        defaultsLayer(context),
        fromOptions,
        ...frontMatterLayers(context),
        ...directiveLayers(context)
      ]
      const {strict = defaults.strict, log = defaults.log, ignore = defaults.ignore} = options
      const merged = mergeLayers(context, defaults, layers)
      changes = merged.changes
      return {...merged, strict, log, ignore}
    },
    collect: {'::restart': (_node, place) => restart(context, place, symbolsOf(layers))},
    render() {
      reportMistypedKeys(context)
      hintAtMistypedSettings(context)
      hintAtOptionsInFrontMatter(context)
      hintAtLateSettings(context, changes)
      hintAtDuplicateNumbers(context.page, context.elements.records)
      hintAtUnreferenced(
        context,
        layers.findLast((one) => one.requireReference)?.requireReference ?? []
      )
    }
  }
}
