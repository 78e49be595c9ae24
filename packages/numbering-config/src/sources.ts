import {type Place, partsOf} from '@remark-numbering/core'
import {
  type Complain,
  type Context,
  checkOptions,
  type DataItem,
  isRecord,
  readDataBody,
  rejectOption,
  unexpected
} from '@remark-numbering/core/internal'
import type {Directives} from 'mdast-util-directive'
import {checkFormats} from './formats.js'
import {type Layer, readers} from './layer.js'
import type {Options} from './options.js'

export const settingNames = Object.keys(readers) as Array<keyof typeof readers>

const optionNames: readonly string[] = [...settingNames, 'strict', 'ignore', 'log']

/** Throws if an option is wrong. */
export function optionsLayer(options: Options): Layer {
  checkOptions(options, optionNames)
  const {strict = false, log = false, ignore = []} = options
  if (typeof strict !== 'boolean' && strict !== 'all')
    rejectOption(unexpected(strict, 'strict', "`true`, `false` or `'all'`"))
  if (typeof log !== 'boolean') rejectOption(unexpected(log, 'log', '`true` or `false`'))
  if (!Array.isArray(ignore) || ignore.some((rule) => typeof rule !== 'string'))
    rejectOption(unexpected(ignore, 'ignore', "a list of rule ids, such as `['typed-number']`"))
  const given = settingNames.filter((name) => options[name] !== undefined)
  const layer: Layer = Object.assign(
    {},
    ...given.map((name) => readers[name](options[name], rejectOption))
  )
  checkFormats(layer)
  return layer
}

/** What the page's book sets. */
export function defaultsLayer({host: {defaults = {}}, messages}: Context): Layer {
  const complain: Complain = (reason, ruleId = 'invalid-setting') => messages.warn(ruleId, reason)
  const given = settingNames.filter((name) => defaults[name] !== undefined)
  return Object.assign({}, ...given.map((name) => readers[name](defaults[name], complain)))
}

export function frontMatterLayers({document, messages}: Context): Layer[] {
  return settingNames.flatMap((name) => {
    const entry = document.frontMatter(name)
    if (!entry || isAnothers(name, entry.value)) return []
    return {
      ...readers[name](
        name === 'numbering' ? emptyAsOff(entry.value) : entry.value,
        messages.complainAt(entry.at)
      ),
      at: entry.at
    }
  })
}

/** Sites have their own uses for these words: `start: 2026-05-01`, `symbols: [AAPL]`. */
function isAnothers(name: string, value: unknown): boolean {
  if (isRecord(value)) return false
  return (
    name === 'symbols' ||
    (name === 'start' && !/^\d{1,3}$/.test(typeof value === 'object' ? '' : String(value)))
  )
}

/** In YAML, a key without a value is `null`. */
function emptyAsOff(value: unknown): unknown {
  if (!isRecord(value)) return value === '' ? null : value
  return Object.fromEntries(
    Object.entries(value).map(([key, format]) => [key, format === '' ? null : format])
  )
}

export function directiveLayers(context: Context): Layer[] {
  const {page} = context
  const places = page.select(
    '::doctype',
    '::numbering',
    ':::numbering',
    '::nonumbering',
    '::captionposition'
  )
  return places.map((place) => {
    const at = place.node
    const layer = readDirective(context, place)
    if (place.node.type === 'leafDirective') page.remove(place)
    return {...layer, at, isDirective: true}
  })
}

function readDirective(context: Context, place: Place): Layer {
  const node = place.node as Directives
  const complain = context.messages.complainAt(node)
  const {label} = partsOf(node)
  const attributes = node.attributes ?? {}

  if (node.name === 'doctype') return readers.doctype(label, complain)
  if (node.name === 'captionposition')
    return readers.captionPosition({...(label && {default: label}), ...attributes}, complain)
  if (label)
    complain(
      `Unexpected label \`${label}\` on \`${node.name}\`; formats go in braces, as in \`::numbering{headings=1.1}\``
    )
  if (node.name === 'nonumbering') return {reset: 'off'}

  const layer = readAttributes(attributes, complain)
  if (node.type !== 'containerDirective') return layer
  const isEntry = ({value, items}: DataItem): boolean => value !== undefined && items.length === 0
  for (const {key, value, node: at} of readDataBody(context, place, '`- key: format`', isEntry)) {
    const {reset, formats = []} = readers.numbering({[key]: value}, context.messages.complainAt(at))
    layer.reset ??= reset
    layer.formats?.push(...formats.map((entry) => ({...entry, at})))
  }
  return layer
}

/** Braces invite the punctuation of YAML and JavaScript, which would end up in keys and formats. */
function readAttributes(attributes: Record<string, unknown>, complain: Complain): Layer {
  const entries = Object.entries(attributes)
  const isMistyped = entries.some(
    ([key, value], index) =>
      key.endsWith(':') || (index < entries.length - 1 && String(value).endsWith(','))
  )
  if (isMistyped)
    complain('Unexpected `:` or `,` between formats, expected `{headings=1.1 figures=1}`')
  return readers.numbering(isMistyped ? {} : attributes, complain)
}
