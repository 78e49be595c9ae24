import type {Settings} from '../page/settings.js'
import {noLanguage} from '../targets/labels.js'
import type {Language} from '../targets/types.js'
import type {Parsed} from './parse.js'

export interface Configured extends Parsed {
  settings: Settings
  language: Language
}

/** Finds the settings and the language that hold for the whole page. */
export function configure(parsed: Parsed): Configured {
  const {hooks, host, defaults, show} = parsed
  const given = hooks.reduce((known, hook) => hook.settings?.(known) ?? known, defaults)
  const settings = host.isDraft ? {...given, strict: false, log: false} : given
  const language = hooks.reduce((known, hook) => hook.language?.(settings) ?? known, noLanguage)
  show({settings, language})
  for (const hook of hooks) hook.configure?.()
  return {...parsed, settings, language}
}
