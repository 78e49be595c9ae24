import {valueReader} from '@remark-numbering/core'

export interface BlockOptions {
  /**
   * The key whose format and counter it uses.
   * @default the block's name with an `s`
   */
  key?: string
  /**
   * What it is called, or that by locale.
   * @default its entry in the `std` table, else its own name with a capital
   */
  name?: string | Record<string, string>
  /**
   * It is not shown where it is typed, but only by `::listof[key]{bodies}`.
   * @default false
   */
  hidden?: boolean
}

export interface Options {
  /** Adds or changes theorem-like blocks. `false` gives any directive's name back to the pipeline. */
  blocks?: Record<string, BlockOptions | boolean> | undefined
}

export interface Block extends BlockOptions {
  key: string
}

const builtInBlocks = [
  'theorem',
  'lemma',
  'corollary',
  'proposition',
  'definition',
  'example',
  'remark',
  'exercise',
  'proof'
]
const takenNames = ['numbered', 'numbering', 'figure', 'box', 'localization']
const read = valueReader()

export function defaultKey(name: string): string {
  return name === 'corollary' ? 'corollaries' : `${name}s`
}

/** The theorem-like blocks by directive name. Throws if an option is wrong. */
export function readBlocks(options: Options | null | undefined): Map<string, Block> {
  read.options(options, ['blocks'])
  const blocks = new Map(
    builtInBlocks.map((name): [string, Block] => [name, {key: defaultKey(name)}])
  )
  const expected = 'an object such as `{claim: {key: "theorems", name: "Claim"}}`'
  for (const [name, value] of read.entries(options?.blocks ?? {}, 'blocks', expected)) {
    if (
      !/^[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}_-]*[\p{L}\p{M}\p{N}])?$/u.test(name) ||
      (takenNames.includes(name) && value !== false)
    ) {
      read.reject(
        name,
        'blocks',
        'a name of letters, digits and dashes that no other directive has'
      )
    }
    if (value === false) blocks.delete(name)
    else blocks.set(name, readBlock(name, value === true ? {} : value))
  }
  return blocks
}

/** Advice for the blocks that have a name in `std`, but are off until the options name them. */
export function adviceOnUsual(options: Options | null | undefined): Record<string, string> {
  return Object.fromEntries(
    ['conjecture', 'axiom', 'solution', 'algorithm']
      .filter((name) => options?.blocks?.[name] === undefined)
      .map((name) => [`:::${name}`, `turn it on with the option \`blocks: {${name}: {}}\``])
  )
}

/** The names set to `false` that are not theorem-like blocks, which are simply left out. */
export function namesGivenBack(options: Options | null | undefined): string[] {
  return Object.entries(options?.blocks ?? {}).flatMap(([name, value]) =>
    value === false && !builtInBlocks.includes(name) ? name : []
  )
}

function readBlock(directive: string, value: unknown): Block {
  const path = `blocks.${directive}`
  const entries = Object.fromEntries(
    read.entries(value, path, '`false` or an object with `key`, `name` or `hidden`')
  )
  read.keys(entries, `\`${path}\` key`, ['key', 'name', 'hidden'])
  const {key = defaultKey(directive), name, hidden = false} = entries
  if (typeof key !== 'string' || !key) read.reject(key, `${path}.key`, 'a key such as `theorems`')
  if (
    name !== undefined &&
    !(
      typeof name === 'object' && name && !Array.isArray(name) ? Object.values(name) : [name]
    ).every((part) => typeof part === 'string')
  ) {
    read.reject(name, `${path}.name`, 'a string, or an object of strings by locale')
  }
  if (typeof hidden !== 'boolean') read.reject(hidden, `${path}.hidden`, '`true` or `false`')
  return {key, name, hidden} as Block
}
