import {existsSync, readFileSync, symlinkSync} from 'node:fs'
import path from 'node:path'
import * as assert from 'uvu/assert'
import {repository, temporaryFolder, writeFiles} from './folder.js'
import {attempt, cleanEnvironment} from './install.js'
import {checkPages} from './versions.js'

/** Takes a site's pages through its real loader, without Next. Gives `log` alone if that fails. */
export function compileSite(
  files,
  {query = '', only = /\.mdx?$/, folder = temporaryFolder()} = {}
) {
  writeFiles(folder, {'package.json': '{"type": "module"}', ...files})
  const modules = path.join(folder, 'node_modules')
  if (!existsSync(modules)) symlinkSync(`${repository}test/node_modules`, modules)
  const names = Object.keys(files).filter((name) => only.test(name))
  const command = [process.execPath, `${repository}test/support/next-child.js`, query, ...names]
  const env = {...cleanEnvironment, TURBOPACK: '1', NODE_ENV: 'production'}
  const {status, log} = attempt(folder, command, {env})
  const result =
    status === 0 &&
    JSON.parse(readFileSync(path.join(folder, 'result.json'), 'utf8').replaceAll('\u00a0', ' '))
  return {
    ...result,
    log,
    /** As `pages` in `test/sites`, by source file. */
    expect(pages) {
      assert.ok(result, log)
      checkPages({read: (name) => result.pages[name].html}, pages)
    }
  }
}
