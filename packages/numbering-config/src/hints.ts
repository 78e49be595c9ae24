import {type Context, isRecord} from '@remark-numbering/core/internal'
import {readMatterKey} from '@remark-numbering/front-matter'
import type {FormatEntry} from './layer.js'
import {settingNames} from './sources.js'

const frontMatterKeys = [...settingNames, 'doclang', 'localization']
/** Sites have their own uses for the other settings' names. */
const byFoldedName = new Map(
  frontMatterKeys
    .filter((name) => name !== 'start' && name !== 'symbols')
    .map((name) => [name.toLowerCase(), name])
)

/** Hints at `Numbering:` and `top_level:` in the front matter. */
export function hintAtMistypedSettings({page, host, document}: Context): void {
  const [first] = page.tree.children
  const keys =
    first?.type === 'yaml'
      ? (first.value.match(/^[\w-]+(?=[ \t]*:)/gm) ?? [])
      : Object.keys(host.frontMatter ?? {})
  for (const key of keys) {
    const meant = byFoldedName.get(key.toLowerCase().replace(/[_-]/g, ''))
    if (!meant || meant === key) continue
    const reason = `Unexpected \`${key}\` in the front matter, which sets nothing; write \`${meant}\``
    page.hint('near-miss', reason, document.frontMatter(key)?.at ?? page.tree)
  }
}

const isSwitch = (value: unknown): boolean =>
  typeof value !== 'object' && /^(?:true|false|all)$/.test(String(value))
const isRecordOf = (value: unknown, test: (entry: unknown) => boolean): boolean =>
  isRecord(value) && Object.keys(value).length > 0 && Object.values(value).every(test)
const isBlock = (value: unknown): boolean =>
  isRecord(value)
    ? Object.keys(value).every((key) => ['key', 'name', 'hidden'].includes(key))
    : !value || isSwitch(value)

/** Sites have their own uses for these names, so each comes with a test for a value of ours. */
const optionsOnly: Record<string, (value: unknown) => boolean> = {
  blocks: (value) => isRecordOf(value, isBlock),
  components: (value) =>
    isRecordOf(value, (key) => typeof key === 'string' && /^[\w-]+$/.test(key)),
  alerts: isSwitch,
  strict: isSwitch,
  log: isSwitch,
  ignore: (value) =>
    Array.isArray(value) && value.some((id) => typeof id === 'string' && /^[a-z-]+$/.test(id))
}

/** Hints at `blocks:` and the other options that a page cannot set. */
export function hintAtOptionsInFrontMatter({page, host, document}: Context): void {
  const [first] = page.tree.children
  for (const [name, isOurs] of Object.entries(optionsOnly)) {
    // Read apart from the document, which would report a fault in the site's own key.
    const {value} = (first && readMatterKey(first, name)) ?? {value: host.frontMatter?.[name]}
    if (value === undefined || !isOurs(value)) continue
    const reason = `Unexpected \`${name}\` in the front matter, where it sets nothing; move it to the plugin’s options, or to the command’s \`--config\` file`
    page.hint('near-miss', reason, document.frontMatter(name)?.at ?? page.tree)
  }
}

/** A setting holds for the whole page, though its place suggests "from here on". */
export function hintAtLateSettings(
  {page, elements}: Context,
  changes: readonly FormatEntry[]
): void {
  for (const {key, format, at} of changes) {
    const line = at?.position?.start.line ?? 0
    const earlier = elements.records.find(
      (record) => record.key === key && record.item.counted !== false && record.level > 0
    )
    if ((earlier?.position?.start.line ?? line) >= line) continue
    const advice = format
      ? `, or write \`::restart[${key}]{format=${format}}\` for a new series`
      : ', or put `{-}` on the elements that get no number'
    const reason = `Unexpected format for \`${key}\` under some of them, which changes those too; move it to the top${advice}`
    page.hint('late-setting', reason, at)
  }
}
