import {isRecord, rejectOption, unexpected} from '@remark-numbering/core/internal'
import {mapContentPlugins} from './host/config.js'
import type {Config, Context} from './host/types.js'
import {checkOnly, type Options, readOptions, type Setup} from './options.js'
import {withOurPlugins} from './pages/pipeline.js'
import {createPlugin} from './plugin.js'
import {type Session, sessionFor} from './session.js'

export type {Options}

/** Gives a Docusaurus config, or a function that makes one, with numbering set up. */
export default function withNumbering<Given extends object>(
  config: Given,
  options?: Readonly<Options> | null
): Given {
  const setup = readOptions(options)
  const given: unknown = config
  if (typeof given === 'function') return (async () => amend(await given(), setup)) as Given
  if (given instanceof Promise) return given.then((made) => amend(made, setup)) as Given
  return amend(given, setup) as Given
}

function amend(config: unknown, given: Setup): Config {
  if (!isRecord(config) || !(config.presets || config.plugins))
    rejectOption(unexpected(config, 'config', 'a Docusaurus config, with `presets` or `plugins`'))
  const setup: Setup = {...given, contentPlugins: []}
  // Docusaurus makes its plugins before it compiles a page.
  let session: Session
  const amended = mapContentPlugins(config as Config, (kind, options) => {
    setup.contentPlugins.push({kind, id: options.id ?? 'default', options})
    return withOurPlugins(kind, options, () => session.site)
  })
  checkOnly(setup)
  const plugin = (context: Context): object => {
    session = sessionFor(context, setup)
    return createPlugin(session)
  }
  return {...amended, plugins: [...(amended.plugins ?? []), plugin]}
}
