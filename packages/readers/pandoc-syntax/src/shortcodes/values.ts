import {readYamlKey} from '@remark-numbering/core/front-matter'
import {type Context, isRecord} from '@remark-numbering/core/internal'
import type {IsSet} from '../read/conditions.js'

/** Finds what Quarto's `var` and `meta` stand for. A key such as `book.title` leads into objects. */
export class Values {
  readonly #context: Context
  readonly #found = new Map<string, unknown>()

  constructor(context: Context) {
    this.#context = context
  }

  get(kind: 'var' | 'meta', key: string): string | undefined {
    const [first = '', ...rest] = key.split('.')
    if (!/^[\p{L}\p{N}_-]+$/u.test(first)) return undefined
    const name = `${kind} ${first}`
    if (!this.#found.has(name)) this.#found.set(name, this.#read(kind, first))
    const value = rest.reduce(partOf, this.#found.get(name))
    return ['string', 'number', 'boolean'].includes(typeof value) ? String(value).trim() : undefined
  }

  readonly isSet: IsSet = (subject, name) =>
    subject === 'meta'
      ? this.get('meta', name) === 'true'
      : [this.#context.host.defaults?.profiles].flat().includes(name)

  #read(kind: 'var' | 'meta', key: string): unknown {
    const {document, host} = this.#context
    const own = kind === 'meta' ? document.frontMatter(key) : undefined
    if (own) return own.value
    const file = host.readFile?.(kind === 'meta' ? '/_quarto.yml' : '/_variables.yml')
    return file && 'text' in file ? readYamlKey(file.text, key)?.value : undefined
  }
}

/** Quarto counts a list's items from 1. */
function partOf(value: unknown, key: string): unknown {
  if (Array.isArray(value)) return value[Number(key) - 1]
  return isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined
}
