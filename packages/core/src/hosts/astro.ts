import type {VFile} from 'vfile'
import {isRecord} from '../input/values.js'
import type {Host} from './host.js'
import {byExtension, plainHost} from './plain.js'

export function astroHost(file: VFile): Host {
  const plain = plainHost(file)
  const {astro} = file.data
  return {
    ...plain,
    name: 'astro',
    frontMatter:
      isRecord(astro) && isRecord(astro.frontmatter) ? astro.frontmatter : plain.frontMatter,
    hidesMessages: true,
    punctuatesFirst: true,
    // It builds the files in `_folder/`.
    isPartial: (path) => /(?:^|\/)_[^/]*$/.test(path),
    readsAsMdx: byExtension,
    dataForMatter: (frontmatter) => ({astro: {frontmatter}})
  }
}
