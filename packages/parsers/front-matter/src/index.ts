import {isRecord, limits, type MatterFault, type MatterValue} from '@remark-numbering/core/internal'
import yaml from 'js-yaml'
import {parse as parseToml} from 'smol-toml'

// Version 4 of js-yaml is what the hosts use. Version 5 rejects some front matter that they accept.
const {types} = yaml as unknown as {types: Record<'bool' | 'merge' | 'null', yaml.Type>}
const schemas = {
  strings: yaml.FAILSAFE_SCHEMA.extend({implicit: [types.merge]}),
  settings: yaml.FAILSAFE_SCHEMA.extend({implicit: [types.merge, types.bool, types.null]}),
  values: yaml.CORE_SCHEMA.extend({implicit: [types.merge]})
}

class LimitError extends Error {}

/** Aliases share one object, so a few lines can stand for more than any later step could walk. */
function parseYaml(text: string, schema: yaml.Schema): unknown {
  const [values] = yaml.loadAll(text, null, {schema})
  const waiting = text.includes('*') ? [values] : []
  let room = text.length + limits.aliasExpansion
  for (const value of waiting) {
    if (typeof value === 'string') room -= value.length
    else if (typeof value === 'object' && value)
      for (const [key, part] of Object.entries(value)) {
        room -= Array.isArray(value) ? 1 : key.length + 1
        waiting.push(part)
      }
    if (room < 0)
      throw new LimitError(
        `its aliases add more than the limit of ${limits.aliasExpansion} characters`
      )
  }
  return values
}

/** Parses a file of settings. Numbers stay text, as the formats `1.` and `1.10` would lose characters. */
export function parseSettings(text: string): unknown {
  return parseYaml(text, schemas.settings)
}

/** Reads one top-level key from the node of some front matter. Other nodes have none. */
export function readMatterKey(
  {type, value = ''}: {type: string; value?: string},
  key: string
): MatterValue | undefined {
  if ((type !== 'yaml' && type !== 'toml') || !value.includes(key)) return undefined
  return type === 'yaml' ? readYamlKey(value, key) : readTomlKey(value, key)
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length - 1
}

/** A line that starts the next top-level key. */
const nextKey = /^(?=[^\s#\]}-])/m

/**
 * Other keys are parsed only if this one needs them, so they cost nothing and their faults are not
 * ours. Scalars stay strings, which keeps the format `1.` from becoming the number 1.
 */
export function readYamlKey(text: string, key: string): MatterValue | undefined {
  const opening = new RegExp(`^["']?${key}["']?[ \\t]*:`, 'm').exec(text)
  if (!opening) {
    if (/^\s*\{/.test(text)) return parseYamlKey(text, key, 0)
    const merge = /^<<[ \t]*:/m.exec(text)
    const merged = merge && parseYamlKey(text, key, lineAt(text, merge.index))
    return merged && !merged.error ? merged : undefined
  }
  const line = lineAt(text, opening.index)
  const [section = ''] = text.slice(opening.index).split(nextKey, 1)
  const alone = parseYamlKey(section, key, line)
  if (!alone?.error) return alone
  // An alias needs its anchor, and text in quotes or brackets may go on without an indent.
  const whole = parseYamlKey(text, key, line)
  return whole?.error && !section.includes('*') ? alone : whole
}

function parseYamlKey(text: string, key: string, line: number): MatterValue | undefined {
  try {
    const values = parseYaml(text, schemas.strings)
    return isRecord(values) && key in values ? {value: withText(values[key]), line} : undefined
  } catch (error) {
    return {...faultOf(error), line}
  }
}

/** Makes each value that is left empty an empty text. Aliases may lead to one object many times. */
function withText(value: unknown, seen = new Set<object>()): unknown {
  if (typeof value !== 'object' || value === null) return value ?? ''
  if (seen.has(value)) return value
  seen.add(value)
  for (const [key, part] of Object.entries(value))
    Object.defineProperty(value, key, {value: withText(part, seen)})
  return value
}

function faultOf(error: unknown): MatterFault {
  if (error instanceof LimitError) return {error: error.message, ruleId: 'limit'}
  if (error instanceof yaml.YAMLException) return {error: error.reason}
  return {error: (error as Error).message.replace(/\n.*/s, '')}
}

function readTomlKey(toml: string, key: string): MatterValue | undefined {
  const opening = new RegExp(`^[ \\t[]*["']?${key}["']?[ \\t]*[=.\\]]`, 'm').exec(toml)
  if (!opening) return undefined
  const line = lineAt(toml, opening.index)
  try {
    const value = parseToml(toml)[key]
    return value === undefined ? undefined : {value, line}
  } catch (error) {
    return {...faultOf(error), line}
  }
}

export interface SplitSource extends MatterFault {
  /** The text, with blank lines in place of the front matter, which keep messages' places right. */
  body: string
  /** Missing if the text has no front matter. */
  fence?: string | undefined
  /** After an error, it has the keys that can be read alone. */
  matter: Record<string, unknown>
}

/** Parses a file's front matter as a host would. */
export function splitFrontMatter(source: string): SplitSource {
  const [block = '', fence, text = ''] =
    /^\s*(---|\+\+\+)[ \t]*\r?\n((?:.*\r?\n)*?)\1.*/.exec(source) ?? []
  const body = block.replace(/[^\n]/g, '') + source.slice(block.length)
  const parse = (part: string): Record<string, unknown> => {
    const values = fence === '+++' ? parseToml(part) : parseYaml(part, schemas.values)
    return isRecord(values) ? values : {}
  }
  try {
    return {body, fence, matter: parse(text)}
  } catch (error) {
    const readable = text.split(nextKey).flatMap((section) => {
      try {
        return Object.entries(parse(section))
      } catch {
        return []
      }
    })
    return {body, fence, matter: Object.fromEntries(readable), ...faultOf(error)}
  }
}
