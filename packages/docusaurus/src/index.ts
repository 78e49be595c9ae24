import {readSiteOptions, type SiteOptions} from '@remark-numbering/book/internal'
import {isRecord, rejectOption, unexpected} from '@remark-numbering/core/internal'
import remarkNumbering, {type Options as PresetOptions} from '@remark-numbering/preset'
import {unified} from 'unified'
import {mapContentPlugins} from './config.js'
import type {Config, Context} from './docusaurus-types.js'
import {withOurPlugins} from './pipeline.js'
import {createPlugin} from './plugin.js'
import {type Session, type Setup, sessionFor} from './session.js'

export interface Options extends PresetOptions {
  /** Numbers the docs as a book whose outline is the sidebar. Without it, each page is an article. */
  book?: boolean | SiteOptions | undefined
  /** Also reads Pandoc's and Quarto's syntax. */
  pandoc?: boolean | undefined
  /** Shows the target of a reference on hover and focus. */
  preview?: boolean | undefined
}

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

function readOptions(options: Options | null | undefined): Setup {
  if (!isRecord(options ?? {})) rejectOption(unexpected(options, 'options', 'an object'))
  const {book: given, pandoc = false, preview = false, ...rest} = options ?? {}
  for (const [name, value] of Object.entries({pandoc, preview}))
    if (typeof value !== 'boolean') rejectOption(unexpected(value, name, '`true` or `false`'))
  const book = readSiteOptions(given)
  const preset = {...rest, doctype: rest.doctype ?? (book ? 'book' : 'article')} as PresetOptions
  // A wrong option stops the config now, rather than each page later.
  unified().use(remarkNumbering, preset).freeze()
  return {book, pandoc, preview, preset, contentPlugins: []}
}

function amend(config: unknown, given: Setup): Config {
  if (!isRecord(config) || !(config.presets || config.plugins))
    rejectOption(unexpected(config, 'config', 'a Docusaurus config, with `presets` or `plugins`'))
  const setup: Setup = {...given, contentPlugins: []}
  // Docusaurus makes its plugins before it compiles a page.
  let session: Session
  const amended = mapContentPlugins(config as Config, (kind, options) => {
    setup.contentPlugins.push({kind, options})
    return withOurPlugins(kind, options, () => session)
  })
  const plugin = (context: Context): object => {
    session = sessionFor(context, setup)
    return createPlugin(session)
  }
  return {...amended, plugins: [...(amended.plugins ?? []), plugin]}
}
