import {spawnSync} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import path from 'node:path'
import {stripVTControlCharacters} from 'node:util'
import * as assert from 'uvu/assert'
import {repository, temporaryFolder} from './folder.js'

/** Without what `npm run` adds, which would point a nested npm at this repository. */
export const cleanEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(?:package|lifecycle|config_(?:local_)?prefix)/.test(name)
    )
  ),
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NO_UPDATE_NOTIFIER: '1'
}

/** Runs a command to its end, and gives its exit code and all that it printed. */
export function attempt(cwd, [command, ...args], {env = cleanEnvironment, input} = {}) {
  const {status, stdout, stderr, error} = spawnSync(command, args, {
    cwd,
    env,
    input,
    encoding: 'utf8',
    timeout: 900_000
  })
  return {status, log: stripVTControlCharacters(`${stdout}${stderr}${error ?? ''}`)}
}

export function succeed(cwd, command, options) {
  const {status, log} = attempt(cwd, command, options)
  assert.is(status, 0, `${command.join(' ')} failed:\n${log}`)
  return log
}

const {packageManager} = JSON.parse(readFileSync(`${repository}package.json`, 'utf8'))
const pnpm = ['npx', '--yes', packageManager]

/** The command of each package manager that adds packages. */
export const installers = {
  npm: ['npm', 'install'],
  pnpm: [...pnpm, 'add'],
  bun: ['npx', '--yes', 'bun@1.5.0', 'add', '--linker', 'isolated']
}

/** The tarballs of some workspace packages, by their folders. */
export function pack(names) {
  const folder = temporaryFolder()
  for (const name of names)
    succeed(`${repository}packages/${name}`, [...pnpm, 'pack', '--pack-destination', folder])
  return readdirSync(folder).map((file) => path.join(folder, file))
}

/** `.ci/run` packs it once for all tests. */
let packed = process.env.TEST_TARBALL

/** The package as it would be published. */
export function tarball() {
  if (!packed) {
    const folder = temporaryFolder()
    succeed(repository, ['npm', 'pack', '--pack-destination', folder])
    packed = path.join(folder, readdirSync(folder)[0])
  }
  return packed
}
