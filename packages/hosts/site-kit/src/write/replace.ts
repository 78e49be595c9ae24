// The one place that writes to the disk. Each new file is written beside the old one, and takes
// its place only once all are written.
import {
  chmodSync,
  chownSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync
} from 'node:fs'
import path from 'node:path'
import {threadId} from 'node:worker_threads'
import {isSpecial, statOf} from './refusals.js'

export interface NewFile {
  path: string
  content: string | Uint8Array
  /** What a source held when it was read. It is put back if a later file fails. */
  old?: Uint8Array | undefined
}

/** A file that could not be written. Its `cause` says why. */
export class WriteError extends Error {
  constructor(
    readonly file: string,
    cause: unknown,
    /** The files that have their new content all the same. */
    readonly changed: readonly string[] = []
  ) {
    super(`Cannot write \`${file}\`: ${(cause as Error).message}`, {cause})
  }
}

/** As many as systems follow. */
const maxLinks = 40

/** The file that a name leads to, through all links, though it may not exist yet. */
export function destinationOf(name: string, links = 0): string {
  try {
    return realpathSync.native(name)
  } catch (error) {
    const folder = path.dirname(name)
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT' || folder === name || links > maxLinks)
      throw error
    const real = path.join(destinationOf(folder, links), path.basename(name))
    if (!lstatSync(real, {throwIfNoEntry: false})?.isSymbolicLink()) return real
    return destinationOf(path.resolve(path.dirname(real), readlinkSync(real)), links + 1)
  }
}

const draftName = /^\.remark-numbering-\d+-\d+\..*\.(\d+)\.tmp$/s

function draftOf(real: string, index: number): string {
  // The start of a long name is left out, so that the draft's is not too long.
  const name = `.remark-numbering-${threadId}-${index}.${path.basename(real).slice(-40)}`
  return path.join(path.dirname(real), `${name}.${process.pid}.tmp`)
}

/** Removes the drafts that a killed run has left in a folder. */
function removeStaleDrafts(folder: string): void {
  for (const name of readdirSync(folder)) {
    const pid = draftName.exec(name)?.[1]
    if (pid && !isRunning(Number(pid))) rmSync(path.join(folder, name), {force: true})
  }
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

function writeDraft(
  draft: string,
  real: string,
  content: NewFile['content'],
  flush: boolean
): void {
  const stats = statOf(real)
  const mode = stats && Number(stats.mode)
  rmSync(draft, {force: true})
  writeFileSync(draft, content, {flag: 'wx', mode, flush})
  if (!stats) return
  try {
    chownSync(draft, Number(stats.uid), Number(stats.gid))
  } catch {
    // Only an administrator can give a file to somebody else.
  }
  chmodSync(draft, Number(stats.mode))
}

/** Writes some files without asking whether it may. Throws a `WriteError`. */
export function replaceFiles(files: readonly NewFile[]): void {
  const drafts: Array<NewFile & {real: string; draft: string}> = []
  const devices: NewFile[] = []
  const folders = new Set<string>()
  const changed: typeof drafts = []
  let current = ''
  try {
    for (const file of files) {
      current = file.path
      if (isSpecial(current)) {
        devices.push(file)
        continue
      }
      const real = destinationOf(current)
      const folder = path.dirname(real)
      if (!folders.has(folder)) {
        folders.add(folder)
        mkdirSync(folder, {recursive: true})
        removeStaleDrafts(folder)
      }
      const draft = draftOf(real, drafts.length)
      drafts.push({...file, real, draft})
      writeDraft(draft, real, file.content, Boolean(file.old))
    }
    for (const file of devices) {
      current = file.path
      writeFileSync(current, file.content)
    }
    for (const file of drafts) {
      current = file.path
      renameSync(file.draft, file.real)
      changed.push(file)
    }
  } catch (error) {
    for (const {draft} of drafts) rmSync(draft, {force: true})
    const kept = changed.filter(({draft, real, old}) => !old || !putBack(draft, real, old))
    throw new WriteError(
      current,
      error,
      kept.map((file) => file.path)
    )
  }
}

function putBack(draft: string, real: string, old: Uint8Array): boolean {
  try {
    writeDraft(draft, real, old, true)
    renameSync(draft, real)
    return true
  } catch {
    rmSync(draft, {force: true})
    return false
  }
}
