// Writes the type declarations of the one package that people install.
import {execFileSync} from 'node:child_process'
import {existsSync, mkdirSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import path from 'node:path'

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))
const {paths} = readJson('tsconfig.json').compilerOptions
const typescript = createRequire(import.meta.url).resolve('typescript/package.json')
const tsc = path.join(path.dirname(typescript), readJson(typescript).bin.tsc)

const published = 'dist/types'
const emitted = 'dist/all-types'

/** Keeps only what the entry points' declarations lead to. The rest names bundled libraries. */
export function writeDeclarations(entries) {
  execFileSync(process.execPath, [tsc, '--emitDeclarationOnly', '--outDir', emitted], {
    stdio: 'inherit'
  })
  const files = new Set(entries.map((entry) => path.relative(published, entry)))
  for (const file of files) {
    const folder = path.dirname(file)
    const text = withRelativeImports(readFileSync(path.join(emitted, file), 'utf8'), folder)
    for (const [, other] of text.matchAll(/(?:from |import[ (])['"](\..*?)\.js['"]/g))
      files.add(path.join(folder, `${other}.d.ts`))
    mkdirSync(path.join(published, folder), {recursive: true})
    writeFileSync(path.join(published, file), text)
  }
  rmSync(emitted, {recursive: true})
}

/** Declarations keep the workspace's package names, which an installed copy cannot resolve. */
function withRelativeImports(text, folder) {
  return text.replace(/(?<=['"])@remark-numbering\/[\w/-]+(?=['"])/g, (specifier) => {
    const target = path.relative(path.join('packages', folder), sourceOf(specifier))
    return `./${target.replace(/\.ts$/, '.js').replaceAll(path.sep, '/')}`
  })
}

function sourceOf(specifier) {
  const [exact] = paths[specifier] ?? []
  return (
    exact ??
    paths['@remark-numbering/*']
      .map((pattern) => pattern.replace('*', specifier.split('/')[1]))
      .find(existsSync)
  )
}
