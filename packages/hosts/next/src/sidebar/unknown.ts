// What a module gets in place of a package, a picture or a component, which are not loaded.

/** A spread copies it, and so shows that keys are missing. */
const missingKeys = Symbol('missing keys')

/** It can be called, extended and read at any depth, and gives itself. */
export const unknown: unknown = new Proxy(function unknown() {}.bind(undefined), {
  get: (_target, key) => (key === Symbol.toPrimitive ? () => '' : unknown),
  apply: () => unknown,
  ownKeys: () => [missingKeys],
  getOwnPropertyDescriptor: (_target, key) =>
    key === missingKeys ? {enumerable: true, configurable: true} : undefined
})

export function isUnknown(value: unknown): boolean {
  return value === unknown
}

/** Whether an object lacks keys that were to be spread into it, or is unknown itself. */
export function spreadsUnknown(value: unknown): boolean {
  return Object.getOwnPropertySymbols(value ?? {}).includes(missingKeys)
}
