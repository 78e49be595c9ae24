import {FAILSAFE_SCHEMA, load, YAMLException} from 'js-yaml'
import {isRecord} from './values.js'

export interface YamlValue {
  value?: unknown
  error?: string
  /** Lines from the top of the YAML to the key. */
  line: number
}

/**
 * Reads one top-level key of YAML front matter. Other keys are parsed only if this one needs them,
 * so they cost nothing and their faults are not ours. Scalars stay strings, which keeps the format
 * `1.` from becoming the number 1.
 */
export function readYamlKey(yaml: string, key: string): YamlValue | undefined {
  if (!yaml.includes(key)) return undefined
  const opening = new RegExp(`^["']?${key}["']?[ \\t]*:`, 'm').exec(yaml)
  if (!opening) return /^\s*\{/.test(yaml) ? parse(yaml, key, 0) : undefined

  const line = yaml.slice(0, opening.index).split('\n').length - 1
  const [section = ''] = yaml.slice(opening.index).split(/^(?=[^\s#\]}-])/m, 1)
  const alone = parse(section, key, line)
  // An alias needs its anchor.
  return alone?.error && section.includes('*') ? parse(yaml, key, line) : alone
}

function parse(yaml: string, key: string, line: number): YamlValue | undefined {
  try {
    const values = load(yaml, {schema: FAILSAFE_SCHEMA})
    return isRecord(values) && key in values ? {value: values[key], line} : undefined
  } catch (error) {
    return {error: error instanceof YAMLException ? error.reason : String(error), line}
  }
}

/** Parses a file's front matter as a host would. Blank lines in its place keep messages' places right. */
export function splitFrontMatter(source: string): {body: string; matter: unknown} {
  const [block = '', yaml = ''] = /^\s*---[ \t]*\r?\n((?:.*\r?\n)*?)---.*/.exec(source) ?? []
  return {
    body: block.replace(/[^\n]/g, '') + source.slice(block.length),
    matter: yaml.trim() ? load(yaml) : {}
  }
}
