// Only a site's bundler knows what an import such as `@/parts/a.mdx` means, and we cannot ask it.
import {existsSync} from 'node:fs'
import path from 'node:path'
import {createPathsMatcher, parseTsconfig} from 'get-tsconfig'
import {packageFolder} from './host-version.js'

/** The file that a site imports by an alias. `source` is the folder of its code. */
export function resolveAlias(site: string, specifier: string, source?: string): string | undefined {
  return pathsOfAlias(site, specifier, source).find(existsSync)
}

/** Where an alias may lead, the likeliest first. A relative import is none. */
export function pathsOfAlias(
  site: string,
  specifier: string,
  source = path.join(site, 'src')
): string[] {
  if (specifier.startsWith('.')) return []
  return [...declaredPaths(site, specifier), ...usualPaths(site, specifier, source)]
}

function declaredPaths(site: string, specifier: string): string[] {
  const file = ['tsconfig.json', 'jsconfig.json']
    .map((name) => path.join(site, name))
    .find(existsSync)
  try {
    const matcher = file && createPathsMatcher({path: file, config: parseTsconfig(file)})
    return matcher ? matcher(specifier).map((one) => path.resolve(one)) : []
  } catch {
    // The host reports a config that it cannot read, and an editor works without.
    return []
  }
}

/** An alias in a bundler's config is mostly spelled `~/parts/a.mdx` or `@parts/a.mdx`. */
function usualPaths(site: string, specifier: string, source: string): string[] {
  // That of Docusaurus.
  if (specifier.startsWith('@site/')) return [path.join(site, specifier.slice('@site/'.length))]
  const [packageName = ''] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier) ?? []
  if (packageFolder(site, packageName)) return []
  const name = specifier.replace(/^[~@#$]?\/?/, '')
  return [path.join(source, name.replace(/^src\//, '')), path.join(site, name)]
}
