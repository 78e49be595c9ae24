import {type Config, serve} from '@remark-numbering/language-server'
import type {Options} from '@remark-numbering/preset'
import type {Arguments} from './arguments.js'
import {readConfig} from './input/config.js'

/** Starts the language server, which reads configs as the rest of the command does. */
export function runServer(args: Arguments): number {
  const withFlags = (file: string | undefined): Config => {
    const {books, citations, preset, pandoc} = readConfig(file)
    const doctype = (args.doctype as Options['doctype']) ?? preset.doctype
    return {
      books,
      citations,
      preset: {...preset, doctype, doclang: args.lang ?? preset.doclang},
      pandoc: Boolean(args.pandoc || pandoc),
      quarkdown: Boolean(args.quarkdown)
    }
  }
  serve({config: args.config, readConfig: withFlags})
  return 0
}
