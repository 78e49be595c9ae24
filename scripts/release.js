// Builds, checks and packs the package, and prints the command that publishes it. It publishes nothing.
import {execFileSync} from 'node:child_process'
import {mkdtempSync, readFileSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {parseArgs} from 'node:util'

const {values} = parseArgs({options: {'dry-run': {type: 'boolean'}}})
const isDryRun = values['dry-run']
const {name, version, exports, bin} = JSON.parse(readFileSync('package.json', 'utf8'))

const outputOf = (command, ...args) =>
  execFileSync(command, args, {encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit']})
const run = (command, ...args) => execFileSync(command, args, {stdio: 'inherit'})

function stop(reason) {
  console.error(`Cannot release: ${reason}`)
  process.exit(1)
}

const pathsIn = (value) =>
  typeof value === 'string' ? [path.posix.normalize(value)] : Object.values(value).flatMap(pathsIn)

/** Packs a fresh build, and gives the tarball's path. */
function pack(folder) {
  // Packing runs `prepare`, which is the build.
  const [{filename, files}] = JSON.parse(
    outputOf('npm', 'pack', '--json', '--pack-destination', folder)
  )
  const packed = new Set(files.map((file) => file.path))
  const missing = ['LICENSE', 'README.md', ...pathsIn({exports, bin})].filter(
    (file) => !file.includes('*') && !packed.has(file)
  )
  if (missing.length > 0) stop(`the package lacks ${missing.join(', ')}`)
  const tarball = path.resolve(folder, filename)
  run('test/node_modules/.bin/publint', '--strict', tarball)
  return tarball
}

if (isDryRun) {
  const folder = mkdtempSync(path.join(tmpdir(), 'release-'))
  process.on('exit', () => rmSync(folder, {recursive: true}))
  run('npm', 'publish', '--dry-run', pack(folder))
  console.log(`${name} ${version} packs whole. The tests were not run, and nothing was kept.`)
} else {
  if (outputOf('git', 'status', '--porcelain')) stop('commit or remove your changes first')
  run('bash', '.ci/run')
  console.log(`All checks passed. To publish, run:\n\n  npm publish ${pack('.')}`)
}
