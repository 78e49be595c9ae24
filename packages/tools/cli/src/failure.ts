/** A reason to stop that the user can act on. */
export class Failure extends Error {
  /** 1 for a file that cannot be read, written or accepted; 2 for bad usage. */
  constructor(
    message: string,
    readonly exitCode: 1 | 2
  ) {
    super(message)
  }
}

const systemErrors = new Map([
  ['ENOENT', 'no such file'],
  ['EISDIR', 'it is a folder'],
  ['EACCES', 'permission denied'],
  ['ENOSPC', 'the disk is full']
])

export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  if (error instanceof RangeError && error.message.includes('call stack'))
    return 'its quotes, lists or emphasis are nested too deep'
  return systemErrors.get((error as NodeJS.ErrnoException).code ?? '') ?? error.message
}
