/** Milliseconds since the start, before which nobody wonders. */
const patience = 2000
let isShown = false

let count = ''

/** Sets what stands before each line, such as `3/20`. */
export function setProgress(text: string): void {
  count = text
}

/** Says on a terminal what is being done, once the command has run for a while. */
export function showProgress(line: string): void {
  const {stderr} = process
  if (!stderr.isTTY || performance.now() < patience) return
  stderr.write(`\r\u001b[K${`${count} ${line}`.slice(0, (stderr.columns || 80) - 1)}`)
  isShown = true
}

export function clearProgress(): void {
  if (isShown) process.stderr.write('\r\u001b[K')
  isShown = false
}
