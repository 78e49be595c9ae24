import type {VFile} from 'vfile'
import {addressOf, fileAt} from '../addresses.js'
import {changeCss} from './attributes.js'

/** A stylesheet as it stands in a page in `folder`. The fonts and images that it names are added to `files`. */
export function embeddedStyles(
  sheet: VFile,
  folder: string,
  files: Array<string | number>
): string {
  const css = changeCss(String(sheet), (url) => {
    const file = fileAt(url, sheet.dirname ?? '.')
    if (file) files.push(file)
    return file ? addressOf(file, folder, url) : url
  })
  // It must not end its element.
  return css.replace(/<(?=\/style)/gi, '\\3c ')
}
