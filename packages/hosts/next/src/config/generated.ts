import {readdirSync, rmSync} from 'node:fs'
import path from 'node:path'
import {writeChanged} from '@remark-numbering/site-kit'

export function writeGenerated(file: string, content: string): void {
  writeChanged([{path: file, content}])
}

/** Keeps a folder such as `dev-1a2b` out of git, and removes the earlier ones of its kind. */
export function claimFolder(folder: string): void {
  const {dir, base} = path.parse(folder)
  writeGenerated(path.join(dir, '.gitignore'), '*\n')
  const kind = base.replace(/\w+$/, '')
  for (const name of readdirSync(dir))
    if (name !== base && name.startsWith(kind)) rmSync(path.join(dir, name), {recursive: true})
}
