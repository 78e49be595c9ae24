// Pandoc, Quarto and bookdown name a bibliography in front matter, or in a project's config.
import {existsSync} from 'node:fs'
import path from 'node:path'
import {type Options, readOptions, type Settings} from './options.js'

/** Front matter or a config, and the folder that its paths start from. */
interface Declaration {
  values: Readonly<Record<string, unknown>>
  folder: string
}

const textsOf = (value: unknown): string[] =>
  [value].flat().filter((one) => typeof one === 'string')

/**
 * Joins what some declarations say. Such a document was not written for us, so what cannot be
 * followed is left out and given to `hint`.
 */
export function declaredIn(
  declarations: readonly Declaration[],
  hint: (reason: string) => void
): Settings | undefined {
  const filesOf = (key: string, consequence: string): string[] => [
    ...new Set(
      declarations.flatMap(({values, folder}) =>
        textsOf(values[key]).flatMap((name) => {
          const file = path.resolve(folder, name)
          if (existsSync(file)) return file
          hint(`Cannot find the file \`${name}\` of \`${key}\`, so ${consequence}`)
          return []
        })
      )
    )
  ]
  const bibliography = filesOf('bibliography', 'its works cannot be cited')
  if (bibliography.length === 0) return undefined
  const options: Options = {
    bibliography,
    csl: filesOf('csl', 'citations are in the style `apa`')[0],
    nocite: declarations.flatMap(({values}) => textsOf(values.nocite)).join(', ')
  }
  try {
    return readOptions(options)
  } catch (error) {
    hint((error as Error).message.replace('remark-numbering: ', ''))
    return undefined
  }
}
