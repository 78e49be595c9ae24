import {type Context, latexClass, type Settings} from '@remark-numbering/core/internal'
import {type MergedFormats, mergeFormats} from './formats.js'
import type {Layer} from './layer.js'
import type {Doctype} from './options.js'

/** The settings that some layers add up to. A later one wins. */
export function mergeLayers(
  context: Context,
  defaults: Settings,
  layers: readonly Layer[]
): Settings & MergedFormats {
  const {page} = context
  const last = <Name extends keyof Layer>(name: Name): Layer[Name] | undefined =>
    layers.findLast((layer) => layer[name] !== undefined)?.[name]

  for (const {at, start = [], formats = [], requireReference = []} of layers) {
    for (const key of requireReference) page.expectKey(key, at)
    for (const [key] of start) page.expectKey(key, at)
    for (const entry of formats) page.expectKey(entry.key, entry.at ?? at)
  }

  const doctype = last('doctype') ?? (defaults.doctype as Doctype)
  const topLevel = last('topLevel')
  return {
    ...defaults,
    ...mergeFormats(context, doctype, layers),
    doctype,
    start: new Map(layers.flatMap((layer) => layer.start ?? [])),
    topLevel: topLevel === 'auto' ? undefined : topLevel,
    requireCaption: last('requireCaption') ?? latexClass({doctype}) !== undefined,
    typedNumbers: last('typedNumbers') ?? defaults.typedNumbers,
    captionPosition: new Map(layers.flatMap((layer) => layer.captionPosition ?? [])),
    others: {
      allEquations: last('allEquations'),
      allHeadings: last('allHeadings'),
      referenceForm: last('referenceForm')
    }
  }
}
