import {readFileSync} from 'node:fs'
import type {Transform} from '@remark-numbering/core'
import {registerService} from '@remark-numbering/core/internal'
import {splitFrontMatter} from '@remark-numbering/front-matter'
import type {Processor} from 'unified'

/** Before version 16, plugins get only the keys that the collection's schema knows. */
export function remarkTypedFrontMatter(this: Processor): Transform | undefined {
  return registerService(this, {
    name: 'fumadocs-front-matter',
    host(host, {path, data}) {
      // The other pages of a book come with their front matter as it was typed.
      if (!data._compiler) return host
      const {matter} = splitFrontMatter(readFileSync(path, 'utf8'))
      return {...host, frontMatter: {...host.frontMatter, ...matter}}
    }
  })
}
