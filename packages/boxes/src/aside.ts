import {block, type NumberingBlock, phrase} from '@remark-numbering/core'
import type {PhrasingContent, RootContent} from 'mdast'

export interface Box {
  type: string | undefined
  title: PhrasingContent[]
  classes: string[]
  body: RootContent[]
}

export function aside({type, title, classes, body}: Box): NumberingBlock {
  const head = title.length > 0 ? [phrase('p', {className: ['numbering-title']}, title)] : []
  // As a note it is no landmark, of which a page should have few.
  return block(
    'aside',
    {className: ['numbering-box', ...classes], ...(type && {dataType: type}), role: 'note'},
    [...head, ...body]
  )
}
