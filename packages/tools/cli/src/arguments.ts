import {parseArgs} from 'node:util'
import {didYouMean} from '@remark-numbering/core/internal'
import {Failure, reasonOf} from './failure.js'
import {expandGlobs} from './input/globs.js'

export const help = `Usage: remark-numbering [options] [file]
       remark-numbering [options] --out-dir <folder> <file>...
       remark-numbering [options] --output <book.html> <file>...
       remark-numbering [options] --check <file>...
       remark-numbering --adopt [--write] [--lang <language>] <file>...
       remark-numbering --lsp [--config <file>]

Turns Markdown into HTML with numbers, captions and references.
Without a file, or with -, it reads standard input.

Options:
  -o, --output <file>   write to a file; several files become one page
  --out-dir <folder>    number the files as one book, and write a page for each
  --to <format>         html (default), or markdown that needs no plugins
  --copy-images         with --out-dir, copy the images that the pages show
  --standalone          write a whole page, with its styles
  --css <file>          add your own styles to whole pages
  --preview             with --standalone, show a reference's target on hover
  --doctype <type>      article, book, paged (default), plain, slides or docs
  --lang <language>     language of the labels, such as de or Italian
  --config <file>       read options and a book from JSON or YAML, or from
                        _quarto.yml, _bookdown.yml, book.toml or SUMMARY.md
  --pandoc              read Pandoc's syntax too (on for .qmd and .Rmd files)
  --quarkdown           read Quarkdown's calls too (on for .qd files)
  --check               write nothing, and fail if there are warnings, or with
                        --to if an output is out of date
  --strict              fail if there are warnings
  --strict-all          fail if there are warnings or hints
  --json                write the numbered targets instead of HTML
  --adopt               print a diff that makes typed numbers live
  --write               with --adopt, change the files
  --lsp                 serve an editor, on standard input and output
  -h, --help            show this
  -v, --version         show the version

Exit code: 0 done, 1 a file failed, 2 bad usage.
`

const options = {
  output: {type: 'string', short: 'o'},
  'out-dir': {type: 'string'},
  to: {type: 'string'},
  'copy-images': {type: 'boolean'},
  standalone: {type: 'boolean'},
  css: {type: 'string'},
  preview: {type: 'boolean'},
  doctype: {type: 'string'},
  lang: {type: 'string'},
  config: {type: 'string'},
  pandoc: {type: 'boolean'},
  quarkdown: {type: 'boolean'},
  check: {type: 'boolean'},
  strict: {type: 'boolean'},
  'strict-all': {type: 'boolean'},
  json: {type: 'boolean'},
  adopt: {type: 'boolean'},
  write: {type: 'boolean'},
  lsp: {type: 'boolean'},
  // Editors add these to the command of any language server. Its library reads the second itself.
  stdio: {type: 'boolean'},
  clientProcessId: {type: 'string'},
  help: {type: 'boolean', short: 'h'},
  version: {type: 'boolean', short: 'v'}
} as const

export type Arguments = {
  [Name in keyof typeof options]?: (typeof options)[Name]['type'] extends 'string'
    ? string
    : boolean
} & {files: string[]}

function parse(args: string[]): Arguments {
  try {
    const {values, positionals} = parseArgs({args, options, allowPositionals: true})
    return {...values, files: positionals}
  } catch (error) {
    const unknown = /^Unknown option '(.*?)'/.exec(reasonOf(error))?.[1]
    const flags = Object.keys(options).map((name) => `--${name}`)
    throw new Failure(
      unknown ? `Unknown option \`${unknown}\`${didYouMean(unknown, flags)}` : reasonOf(error),
      2
    )
  }
}

export function readArguments(args: string[]): Arguments {
  const typed = parse(args)
  const result = {...typed, files: expandGlobs(typed.files)}
  const {files, output, 'out-dir': outDir} = result
  const notForAdopt = Object.keys(result).find((name) => !/^(?:adopt|write|lang|files)$/.test(name))
  const notForServer = Object.keys(result).find(
    (name) =>
      !/^(?:lsp|stdio|clientProcessId|config|doctype|lang|pandoc|quarkdown|files)$/.test(name)
  )
  const forHtml = (['standalone', 'preview', 'css'] as const).find((name) => result[name])
  const conflicts: Array<[unknown, string]> = [
    [result.lsp && notForServer, `\`--lsp\` does not take \`--${notForServer}\``],
    [result.lsp && files.length > 0, '`--lsp` takes no files'],
    [result.stdio && !result.lsp, '`--stdio` needs `--lsp`'],
    [result.clientProcessId && !result.lsp, '`--clientProcessId` needs `--lsp`'],
    [result.write && !result.adopt, '`--write` needs `--adopt`'],
    [result.adopt && notForAdopt, `\`--adopt\` does not take \`--${notForAdopt}\``],
    [
      [output, outDir, result.config, result.css].includes(''),
      'Expected a path, not an empty string'
    ],
    [result['copy-images'] && !outDir, '`--copy-images` needs `--out-dir`'],
    [outDir && output, 'Use either `--output` or `--out-dir`'],
    [
      (outDir || ((result.check || output) && files.length > 1)) && files.includes('-'),
      'A book needs files, and cannot read standard input'
    ],
    [
      !outDir && !output && !result.adopt && !result.check && files.length > 1,
      'Several files need `--out-dir`, or `--output` for one page'
    ],
    [
      forHtml && !result.standalone && !(output && files.length !== 1),
      `\`--${forHtml}\` needs \`--standalone\``
    ],
    [
      result.to !== undefined && !/^(?:html|markdown)$/.test(result.to),
      `Unexpected \`${result.to}\` for \`--to\`, expected \`html\` or \`markdown\``
    ],
    [result.to && result.json, 'Use either `--json` or `--to`'],
    [result.to === 'markdown' && forHtml, `\`--to markdown\` does not take \`--${forHtml}\``],
    [result.json && result.standalone, 'Use either `--json` or `--standalone`']
  ]
  const conflict =
    result.help || result.version ? undefined : conflicts.find(([applies]) => applies)
  if (conflict) throw new Failure(conflict[1], 2)
  return result
}
