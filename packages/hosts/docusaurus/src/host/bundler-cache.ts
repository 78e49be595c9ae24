// Relies on where Docusaurus configures the cache that its bundler keeps between builds.
import {isRecord} from '@remark-numbering/core/internal'

export interface BundlerConfig {
  cache?: unknown
  experiments?: {cache?: unknown}
}

/**
 * Keeps builds with our loader apart from those without. Rspack drops its cache only when the config
 * file changes, so a site that switches by a variable would get the other build's sidebar.
 */
export function ownCache({cache, experiments}: BundlerConfig): BundlerConfig {
  const versioned = (given: unknown): object | undefined =>
    isRecord(given) && given.type === 'persistent'
      ? {cache: {version: `${given.version}-remark-numbering`}}
      : undefined
  const inExperiments = versioned(experiments?.cache)
  return inExperiments ? {experiments: inExperiments} : {...versioned(cache)}
}
