// Bundles the workspace's packages into the one package that people install.
// It needs nothing but the root's own dependencies, as npm runs it when installing from git.
import {chmodSync, copyFileSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import path from 'node:path'
import {build} from 'esbuild'
import {writeDeclarations} from './declarations.js'
import {bundledLibraries, checkSharedVersions, licencesOf, nodeModules} from './libraries.js'

const {dependencies, peerDependencies, exports} = JSON.parse(readFileSync('package.json', 'utf8'))

/** Each export's source is the file that its declarations are made from. */
const exported = Object.entries(exports)
  .filter(([name, {types}]) => types && name !== './preview')
  .map(([, {types, default: built}]) => [
    path.parse(built).name,
    types.replace('./dist/types', 'packages').replace('.d.ts', '.ts')
  ])

/** The command, and the files that integrations hand to their hosts by path. */
const loadedByPath = {
  'docusaurus-client': 'packages/hosts/docusaurus/src/docusaurus-client.ts',
  'docusaurus-loader': 'packages/hosts/docusaurus/src/docusaurus-loader.ts',
  'fumadocs-loader': 'packages/hosts/fumadocs/src/fumadocs-loader.ts',
  'next-loader': 'packages/hosts/next/src/next-loader.ts',
  'nextra-loader': 'packages/hosts/nextra/src/nextra-loader.ts',
  'starlight-route': 'packages/hosts/starlight/src/starlight-route.ts',
  'starlight-tabs': 'packages/hosts/starlight/src/starlight-tabs.ts',
  loader: 'packages/book/src/bare/host-caches/loader.ts',
  bin: 'packages/tools/cli/src/bin.ts'
}

const entryPoints = {...Object.fromEntries(exported), ...loadedByPath}

/** The stylesheet, the preview and Next's outline are found at run time, where only this package exists. */
const ownStylesheet = {
  name: 'own-stylesheet',
  setup(builder) {
    builder.onLoad({filter: /\.ts$/}, ({path: file}) => ({
      loader: 'ts',
      contents: readFileSync(file, 'utf8')
        .replaceAll('@remark-numbering/preset/style.css', 'remark-numbering/style.css')
        .replace(/@(?=remark-numbering\/(?:preview|next\/(?:outline|preview))['"])/g, '')
    }))
  }
}

/**
 * Docusaurus loads its config with jiti, which transpiles each ES module that it meets, and leaves
 * only `.cjs` files to Node. Every export that a config may use has one, so that all share one core.
 * It has the module's own exports, whether it is required or imported by its path.
 */
function writeCommonJs({require, default: built}, {outputs}) {
  const lines = [
    `const built = require('./${path.basename(built)}')`,
    'module.exports = built.default ?? {}',
    'module.exports.__esModule = true',
    ...outputs[path.posix.normalize(built)].exports.map(
      (name) => `module.exports.${name} = built.${name}`
    )
  ]
  writeFileSync(require['module-sync'], `${lines.join('\n')}\n`)
}

rmSync('dist', {recursive: true, force: true})
const {metafile} = await build({
  entryPoints,
  metafile: true,
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  platform: 'neutral',
  charset: 'utf8',
  tsconfig: 'tsconfig.json',
  // Only the tools' libraries have a build for Node. With `import`, none is bundled in two formats.
  conditions: ['node', 'import'],
  mainFields: ['module', 'main'],
  // Every other library is bundled, into the chunks of the entry points that use it.
  external: ['remark-numbering/*', ...Object.keys({...dependencies, ...peerDependencies})],
  plugins: [ownStylesheet, nodeModules]
})
// Pages get this one as it is, so it is small and shares no chunk.
await build({
  entryPoints: ['packages/preview/src/index.ts'],
  outfile: 'dist/preview.js',
  format: 'esm',
  target: 'es2022',
  minify: true
})
for (const entry of Object.values(exports)) if (entry.require) writeCommonJs(entry, metafile)
chmodSync('dist/bin.js', 0o755)
copyFileSync('packages/preset/style.css', 'dist/style.css')
const libraries = bundledLibraries(metafile)
checkSharedVersions(libraries, dependencies)
writeFileSync('dist/THIRD-PARTY-LICENSES.md', licencesOf(libraries))
writeDeclarations(Object.values(exports).flatMap(({types}) => types ?? []))
