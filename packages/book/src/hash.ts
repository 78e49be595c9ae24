import {createHash} from 'node:crypto'

/** The hash of a text or some bytes, or of any other value's JSON. */
export function hashOf(value: unknown): string {
  const isData = typeof value === 'string' || value instanceof Uint8Array
  return createHash('sha1')
    .update(isData ? value : JSON.stringify(value))
    .digest('hex')
}
