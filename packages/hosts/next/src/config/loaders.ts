// The one place that knows how a Next config lists its loaders.
import type {LoaderEntry, LoaderOptions, Setup} from '../setup.js'

export interface Loaders {
  /** The path of our loader. */
  ours: string
  /** Whether ours should run in place of a loader. */
  replaces(entry: LoaderEntry): boolean
}

function entriesIn(rule: unknown): LoaderEntry[] {
  if (Array.isArray(rule)) return rule.flatMap(entriesIn)
  if (typeof rule !== 'object' || rule === null) return []
  if ('loader' in rule && typeof rule.loader === 'string') return [rule as LoaderEntry]
  return Object.values(rule).flatMap(entriesIn)
}

/**
 * Puts our loader round each of the host's in some rules, and gives its options for each.
 * The rules are changed in place, as Next knows some of its own by their identity.
 */
export function wrapLoaders(rules: unknown, loaders: Loaders, setup: Setup): LoaderOptions[] {
  return entriesIn(rules).flatMap((entry) => {
    // A host may list one entry for several compilers.
    const host = entry.loader === loaders.ours ? (entry.options.host as LoaderEntry) : {...entry}
    if (!loaders.replaces(host)) return []
    const options: LoaderOptions = {setup, host}
    Object.assign(entry, {loader: loaders.ours, options})
    return [options]
  })
}

/** Whether Turbopack's rules may have another loader than the host's for a file of Markdown. */
export function hasOtherLoader(rules: object, loaders: Loaders): boolean {
  const isOther = (rule: unknown): boolean => {
    if (typeof rule !== 'object' || rule === null) return typeof rule === 'string'
    if ('loader' in rule)
      return rule.loader !== loaders.ours && !loaders.replaces(rule as LoaderEntry)
    return 'loaders' in rule ? isOther(rule.loaders) : Object.values(rule).some(isOther)
  }
  return Object.entries(rules).some(([glob, rule]) => /md|\*(?:$|[,}])/.test(glob) && isOther(rule))
}
