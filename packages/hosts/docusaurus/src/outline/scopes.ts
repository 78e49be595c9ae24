// Each version of a docs plugin is a scope, and so is each blog or pages plugin. A reference looks
// in its own scope, and then in the other plugins, in the version that readers get by default.
import type {DocsVersion, Source} from '../host/content.js'

export function scopeOf({plugin, version}: Pick<Source, 'plugin' | 'version'>): string {
  return [plugin.kind, plugin.id, version?.versionName].join('/')
}

export function scopeOfVersion(version: DocsVersion): string {
  return scopeOf({plugin: {kind: 'docs', id: version.pluginId}, version})
}

/** The scope of a teaser: the start of a post, which is not what the index has of its file. */
export const teaserScope = 'teasers'

/** For each scope, the others that its references reach. */
export function reachedScopes(sources: readonly Source[]): Map<string, string[]> {
  const samples = [...new Map(sources.map((source) => [scopeOf(source), source])).values()]
  const latest = samples.filter(({version}) => version?.isLast ?? true)
  const reached = new Map([[teaserScope, latest.map(scopeOf)]])
  for (const from of samples) {
    const {kind, id} = from.plugin
    const others = latest.filter(({plugin}) => plugin.kind !== kind || plugin.id !== id)
    reached.set(scopeOf(from), others.map(scopeOf))
  }
  return reached
}
