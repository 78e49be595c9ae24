// The options that every site integration takes.
import type {Options as CitationOptions} from '@remark-numbering/citations'
import {isRecord, nearest, rejectOption, unexpected} from '@remark-numbering/core/internal'
import remarkNumbering, {type Options as PresetOptions} from '@remark-numbering/preset'
import {unified} from 'unified'

export interface SuiteOptions extends PresetOptions {
  /** Formats `[@key]` from a bibliography. Paths start from the site's folder. */
  citations?: CitationOptions | undefined
  /**
   * Also reads the syntax of Pandoc, Quarto and bookdown.
   * @default false
   */
  pandoc?: boolean | undefined
  /**
   * Shows a reference's target on hover and focus.
   * @default false
   */
  preview?: boolean | undefined
  /**
   * Prints, for each book in a build, a line that says what was numbered.
   * @default true, unless `log` is `false`
   */
  summary?: boolean | undefined
}

export interface SuiteSettings {
  /** They are checked once the site's folder is known. */
  citations?: CitationOptions | undefined
  pandoc: boolean
  preview: boolean
  summary?: boolean
  preset: PresetOptions
}

/** An integration's options as an object. Throws if they are something else. */
export function givenOptions<Options extends object>(
  options: Options | null | undefined
): Partial<Options> {
  if (!isRecord(options ?? {})) rejectOption(unexpected(options, 'options', 'an object'))
  return options ?? {}
}

/** Checks them at once, so that a wrong one stops the config rather than each page. */
export function readSuiteOptions({
  citations,
  pandoc = false,
  preview = false,
  summary,
  ...preset
}: SuiteOptions): SuiteSettings {
  for (const [name, value] of Object.entries({pandoc, preview, summary: summary ?? true}))
    if (typeof value !== 'boolean') rejectOption(unexpected(value, name, '`true` or `false`'))
  for (const key of Object.keys(preset)) {
    const meant = nearest(key, ['book', 'citations', 'pandoc', 'preview', 'summary'], 1)
    if (meant) rejectOption(`Unexpected option \`${key}\`; did you mean \`${meant}\`?`)
  }
  unified().use(remarkNumbering, preset).freeze()
  // Next wants its loader's options without `undefined`.
  return {
    ...(citations !== undefined && {citations}),
    pandoc,
    preview,
    summary: summary ?? preset.log !== false,
    preset
  }
}
