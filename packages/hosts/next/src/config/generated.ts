import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import path from 'node:path'
import {threadId} from 'node:worker_threads'

/** Leaves alone a file that has this text, and lets no other process see half of it. */
export function writeGenerated(file: string, text: string): void {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) return
  const temporary = `${file}.${process.pid}-${threadId}`
  mkdirSync(path.dirname(file), {recursive: true})
  writeFileSync(temporary, text)
  renameSync(temporary, file)
}

/** Keeps a folder such as `dev-1a2b` out of git, and removes the earlier ones of its kind. */
export function claimFolder(folder: string): void {
  const {dir, base} = path.parse(folder)
  writeGenerated(path.join(dir, '.gitignore'), '*\n')
  const kind = base.replace(/\w+$/, '')
  for (const name of readdirSync(dir))
    if (name !== base && name.startsWith(kind)) rmSync(path.join(dir, name), {recursive: true})
}
