import {CORE_SCHEMA, FAILSAFE_SCHEMA, loadAll, mergeTag, YAMLException} from 'js-yaml'
import {parse as parseToml} from 'smol-toml'
import {isRecord} from './values.js'

export interface MatterValue {
  value?: unknown
  error?: string
  /** Lines from the top of the front matter to the key. */
  line: number
}

const asStrings = FAILSAFE_SCHEMA.withTags(mergeTag)
const asHosts = CORE_SCHEMA.withTags(mergeTag)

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

/**
 * Other keys are parsed only if this one needs them, so they cost nothing and their faults are not
 * ours. Scalars stay strings, which keeps the format `1.` from becoming the number 1.
 */
export function readYamlKey(yaml: string, key: string): MatterValue | undefined {
  const opening = new RegExp(`^["']?${key}["']?[ \\t]*:`, 'm').exec(yaml)
  if (!opening) {
    if (/^\s*\{/.test(yaml)) return parseYamlKey(yaml, key, 0)
    const merge = /^<<[ \t]*:/m.exec(yaml)
    const merged = merge && parseYamlKey(yaml, key, lineAt(yaml, merge.index))
    return merged && !merged.error ? merged : undefined
  }

  const line = lineAt(yaml, opening.index)
  const [section = ''] = yaml.slice(opening.index).split(/^(?=[^\s#\]}-])/m, 1)
  const alone = parseYamlKey(section, key, line)
  // An alias needs its anchor.
  return alone?.error && section.includes('*') ? parseYamlKey(yaml, key, line) : alone
}

function parseYamlKey(yaml: string, key: string, line: number): MatterValue | undefined {
  try {
    const [values] = loadAll(yaml, {schema: asStrings})
    return isRecord(values) && key in values ? {value: values[key], line} : undefined
  } catch (error) {
    return {error: error instanceof YAMLException ? error.reason : String(error), line}
  }
}

function readTomlKey(toml: string, key: string): MatterValue | undefined {
  const opening = new RegExp(`^[ \\t[]*["']?${key}["']?[ \\t]*[=.\\]]`, 'm').exec(toml)
  if (!opening) return undefined
  const line = lineAt(toml, opening.index)
  try {
    const value = parseToml(toml)[key]
    return value === undefined ? undefined : {value, line}
  } catch (error) {
    return {error: (error as Error).message.replace(/\n.*/s, ''), line}
  }
}

/** Parses a file's front matter as a host would. Blank lines in its place keep messages' places right. */
export function splitFrontMatter(source: string): {body: string; matter: Record<string, unknown>} {
  const [block = '', fence, text = ''] =
    /^\s*(---|\+\+\+)[ \t]*\r?\n((?:.*\r?\n)*?)\1.*/.exec(source) ?? []
  const [matter] = fence === '+++' ? [parseToml(text)] : loadAll(text, {schema: asHosts})
  return {
    body: block.replace(/[^\n]/g, '') + source.slice(block.length),
    matter: isRecord(matter) ? matter : {}
  }
}
