import type {VFile} from 'vfile'

const helper = /(?<!\\)\{\{ *#(?:include|rustdoc_include|playground|title)\b/

/** mdBook would put a file in the place of these. No number depends on them, but text is missing. */
export function hintAtHelpers(files: readonly VFile[]): void {
  for (const file of files) {
    const source = String(file)
    const found = helper.exec(source)
    if (!found) continue
    const line = source.slice(0, found.index).split('\n').length
    file.info(`Unexpected helper of mdBook, such as \`${found[0]}}}\`, which stays text`, {
      place: {line, column: 1},
      ruleId: 'other-syntax',
      source: 'remark-numbering'
    })
  }
}
