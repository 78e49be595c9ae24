import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import {tmpdir} from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'

export const repository = fileURLToPath(new URL('../..', import.meta.url))

/** The folder of each workspace package under `packages/`, such as `core` and `hosts/astro`. */
export const packageFolders = readdirSync(`${repository}packages`).flatMap((name) =>
  existsSync(`${repository}packages/${name}/package.json`)
    ? name
    : readdirSync(`${repository}packages/${name}`).map((inner) => `${name}/${inner}`)
)

const created = []
process.on('exit', () => {
  for (const folder of created) rmSync(folder, {recursive: true, force: true})
})

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), {recursive: true})
    writeFileSync(path.join(folder, name), content)
  }
}

/** A folder with these files, removed when the process ends. */
export function temporaryFolder(files = {}) {
  const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'remark-numbering-')))
  created.push(folder)
  writeFiles(folder, files)
  return folder
}
