import type {Page} from '@remark-numbering/core'
import type {Settings} from '@remark-numbering/core/internal'
import {mergeFormats} from './formats.js'
import type {Layer} from './layer.js'

/** The settings that some layers add up to. A later one wins. */
export function mergeLayers(page: Page, defaults: Settings, layers: readonly Layer[]): Settings {
  const last = <Name extends keyof Layer>(name: Name): Layer[Name] | undefined =>
    layers.findLast((layer) => layer[name] !== undefined)?.[name]

  for (const {at, start = [], formats = []} of layers) {
    for (const [key] of start) page.expectKey(key, at)
    for (const entry of formats) page.expectKey(entry.key, entry.at ?? at)
  }

  const doctype = last('doctype') ?? defaults.doctype
  const topLevel = last('topLevel')
  return {
    ...defaults,
    doctype,
    formats: mergeFormats(page, {...defaults, doctype}, layers),
    start: new Map(layers.flatMap((layer) => layer.start ?? [])),
    topLevel: topLevel === 'auto' ? undefined : topLevel,
    requireCaption: last('requireCaption') ?? defaults.requireCaption,
    captionPosition: new Map(layers.flatMap((layer) => layer.captionPosition ?? []))
  }
}
