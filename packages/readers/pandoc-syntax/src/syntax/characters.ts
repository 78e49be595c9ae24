import {markdownLineEnding} from 'micromark-util-character'
import type {Code, Effects} from 'micromark-util-types'

export const endsLine = (code: Code): boolean => code === null || markdownLineEnding(code)

/** One character for each code, so that a tab is as many spaces as it is wide. */
export function characterOf(code: number): string {
  if (markdownLineEnding(code)) return '\n'
  return code < 0 ? ' ' : String.fromCharCode(code)
}

/** Consumes a code in a token for its line. The parser needs each line ending in one of its own. */
export function lineWriter(effects: Effects): {write(code: Code): void; close(): void} {
  let isOpen = false
  const close = (): void => {
    if (isOpen) effects.exit('pandocLine')
    isOpen = false
  }
  const write = (code: Code): void => {
    if (markdownLineEnding(code)) {
      close()
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return
    }
    if (!isOpen) effects.enter('pandocLine')
    isOpen = true
    effects.consume(code)
  }
  return {write, close}
}
