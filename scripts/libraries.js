// What it takes to bundle other people's libraries. docs/releasing.md says which ones, and why.
import {readdirSync, readFileSync} from 'node:fs'
import {isBuiltin} from 'node:module'
import path from 'node:path'

/**
 * Leaves Node's own modules out, under their `node:` names. An ES module has no `require`, so a
 * CommonJS library gets a small module that imports what it requires.
 */
export const nodeModules = {
  name: 'node-modules',
  setup(builder) {
    builder.onResolve({filter: /^(?:node:)?[\w/]+$/}, ({path: name, kind}) => {
      if (!isBuiltin(name)) return undefined
      const path = name.replace(/^(?:node:)?/, 'node:')
      return kind === 'require-call' ? {path, namespace: 'required'} : {path, external: true}
    })
    builder.onLoad({filter: /^/, namespace: 'required'}, ({path: name}) => ({
      contents: `export * from '${name}'; export {default} from '${name}'`
    }))
  }
}

/** The manifest and folder of each library that has code in a build. */
export function bundledLibraries({outputs}) {
  const folders = Object.values(outputs)
    .flatMap(({inputs}) => Object.entries(inputs))
    .filter(([, {bytesInOutput}]) => bytesInOutput > 0)
    .flatMap(([file]) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [])
  return Array.from(new Set(folders), (folder) => ({
    ...JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')),
    folder
  })).sort((a, b) => a.name.localeCompare(b.name, 'en'))
}

/** A bundled library gets our copy of each package that we depend on, so it must want that one. */
export function checkSharedVersions(libraries, ours) {
  const major = (range) => /\d+/.exec(range)?.[0]
  for (const {name, dependencies = {}} of libraries)
    for (const [shared, range] of Object.entries(dependencies))
      if (shared in ours && !shared.startsWith('@types/') && major(range) !== major(ours[shared]))
        throw new Error(`\`${name}\` needs \`${shared}\` ${range}, and would get ${ours[shared]}`)
}

export function licencesOf(libraries) {
  const sections = libraries.map(
    (library) => `## ${library.name} ${library.version}\n\n${licenceOf(library)}\n`
  )
  return ['# Licences of the bundled libraries\n', ...sections].join('\n')
}

/** The files that a library ships, or else what its manifest says. */
function licenceOf({name, folder, author, licenses, license = licenses?.[0]?.type}) {
  const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|thirdparty)/i.test(file))
  if (files.length > 0)
    return files.map((file) => readFileSync(path.join(folder, file), 'utf8').trim()).join('\n\n')
  if (!license || !author) throw new Error(`\`${name}\` is bundled, but names no licence`)
  return `By ${author.name ?? author}, under the ${license} licence. It ships no licence file.`
}
