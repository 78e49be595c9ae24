import {spawnSync} from 'node:child_process'
import {readFileSync} from 'node:fs'
import path from 'node:path'
import * as assert from 'uvu/assert'
import {repository, temporaryFolder} from './folder.js'

export function run(args, {cwd = temporaryFolder(), input = ''} = {}) {
  const result = spawnSync(process.execPath, [`${repository}dist/bin.js`, ...args], {
    cwd,
    input,
    encoding: 'utf8'
  })
  assert.not.match(result.stderr, /^\s+at /m, 'no stack trace')
  return result
}

export const read = (...parts) => readFileSync(path.join(...parts), 'utf8')
