import {isRecord} from '@remark-numbering/core/internal'
import type {Config, ContentKind, ContentOptions} from './types.js'

type Change = (kind: ContentKind, options: ContentOptions) => ContentOptions

export const kinds: ContentKind[] = ['docs', 'blog', 'pages']

/**
 * Changes the options of each docs, blog and pages plugin. Names and places stay as they are, as
 * other plugins look for them in the config.
 */
export function mapContentPlugins(config: Config, change: Change): Config {
  return {
    ...config,
    presets: (config.presets ?? []).map((entry) => mapPreset(entry, change)),
    plugins: (config.plugins ?? []).map((entry) => mapPlugin(entry, change))
  }
}

function split(entry: unknown): [name: string, options: Record<string, unknown>] {
  const [name, options] = Array.isArray(entry) ? entry : [entry]
  return [typeof name === 'string' ? name : '', isRecord(options) ? options : {}]
}

function mapPreset(entry: unknown, change: Change): unknown {
  const [name, options] = split(entry)
  const isClassic = /^classic$|preset-classic(?:$|[/\\])/.test(name)
  // Presets that stand in for the classic one take its keys, but may have other defaults.
  const present = kinds.filter((kind) =>
    isClassic ? options[kind] !== false : isRecord(options[kind])
  )
  if (present.length === 0) return entry
  const changed = present.map((kind) => [kind, change(kind, options[kind] ?? {})])
  return [name, {...options, ...Object.fromEntries(changed)}]
}

function mapPlugin(entry: unknown, change: Change): unknown {
  const [name, options] = split(entry)
  const kind = /(?:^|plugin-)content-(docs|blog|pages)(?:$|[/\\])/.exec(name)?.[1]
  return kind ? [name, change(kind as ContentKind, options)] : entry
}
