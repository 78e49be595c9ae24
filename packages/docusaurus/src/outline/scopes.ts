// Each version of a docs plugin is a scope, and so is each blog or pages plugin. A reference looks
// in its own scope, and then in the other plugins, in the version that readers get by default.
import type {DocsVersion, Source} from '../host/content.js'

export function scopeOf({plugin, version}: Pick<Source, 'plugin' | 'version'>): string {
  return [plugin.kind, plugin.id, version?.versionName].join('/')
}

export function scopeOfVersion(version: DocsVersion): string {
  return scopeOf({plugin: {kind: 'docs', id: version.pluginId}, version})
}

/** For each scope, the others that its references reach. */
export function reachedScopes(sources: readonly Source[]): Map<string, string[]> {
  const samples = [...new Map(sources.map((source) => [scopeOf(source), source])).values()]
  const latest = samples.filter(({version}) => version?.isLast ?? true)
  return new Map(
    samples.map((from) => {
      const {kind, id} = from.plugin
      const others = latest.filter(({plugin}) => plugin.kind !== kind || plugin.id !== id)
      return [scopeOf(from), others.map(scopeOf)]
    })
  )
}
