import {createHash} from 'node:crypto'
import {readFileSync, statSync} from 'node:fs'
import {decodeText} from '@remark-numbering/core/internal'
import type {Outline, OutlineNode} from '../outline/outline.js'
import {addressOf} from './addresses.js'
import {type Content, isSameContent} from './content.js'
import {hasChanged} from './includes.js'
import {type Pipeline, sourceOf} from './pipeline.js'

/** A file as it was last read. A draft has neither content nor an error. */
export interface BookFile {
  node: OutlineNode
  /** The outline does not list it, and a file of the book imports it. */
  isPartial: boolean
  /** Its size and times. It is empty where it cannot show that the file is unchanged. */
  stamp: string
  hash: string
  /** Its front matter, as JSON. */
  matter?: string
  content?: Content
  href?: string | undefined
  /** Why it has no content. */
  error?: string
  /** Why its front matter was not read whole. */
  matterError?: string | undefined
  matterRuleId?: string | undefined
}

/** By absolute path. */
export type BookFiles = ReadonlyMap<string, BookFile>

export interface FileRequest extends Pick<BookFile, 'node' | 'isPartial'> {
  outline: Outline
  /** The text in an editor, which stands for what is on disk. */
  unsaved: string | undefined
  /** The last result for this file. It is kept if the text has not changed. */
  last: BookFile | undefined
}

/** Two writes within this time may leave one timestamp. */
const timestampGrainMs = 50

function stampOf(file: string): string {
  const {ino, size, mtimeMs, ctimeMs} = statSync(file)
  return Date.now() - ctimeMs > timestampGrainMs ? `${ino} ${size} ${mtimeMs} ${ctimeMs}` : ''
}

export function readFile(pipeline: Pipeline, request: FileRequest): BookFile {
  const {outline, node, isPartial, unsaved, last} = request
  const isAlike =
    last?.isPartial === isPartial &&
    last.node.mdx === node.mdx &&
    last.node.readWith === node.readWith
  const known = isAlike && !last.content?.dependencies.some(hasChanged) ? last : undefined
  let file: BookFile = {node, isPartial, stamp: '', hash: ''}
  try {
    const stamp = unsaved === undefined ? stampOf(node.file) : ''
    if (stamp && known?.stamp === stamp) return {...known, node}
    const data = unsaved ?? readFileSync(node.file)
    file = {...file, stamp, hash: createHash('sha1').update(data).digest('base64')}
    if (known?.hash === file.hash) return {...known, ...file}

    const source = sourceOf(outline, node, typeof data === 'string' ? data : decodeText(data))
    // A site's outline has no drafts to begin with.
    if (outline.shape === 'files' && pipeline.current.host.leavesOut?.(source.matter)) return file
    const content = pipeline.read(source)
    const matter = JSON.stringify(source.matter)
    // An edit to prose leaves the index as it is, which spares counting the book again.
    const kept = known?.matter === matter ? known.content : undefined
    return {
      ...file,
      matter,
      href: isPartial ? undefined : addressOf(outline, node, source.matter),
      content: kept && isSameContent(kept, content) ? kept : content,
      matterError: source.error && pipeline.hasFrontMatter(source) ? source.error : undefined,
      matterRuleId: source.ruleId
    }
  } catch (error) {
    // While a tag is half typed, the other pages keep their numbers.
    if (unsaved !== undefined && known?.content) return {...known, stamp: '', hash: ''}
    const {message = String(error), line} = error as Error & {line?: number}
    const reason = message.split('\n')[0]?.replace(node.file, node.path)
    return {...file, error: `${line ? `line ${line}: ` : ''}${reason}`}
  }
}

/** Whether two sets of files give the same index. */
export function haveSameContent(a: BookFiles, b: BookFiles): boolean {
  return (
    a.size === b.size &&
    [...a].every(
      ([file, {content, error}]) => content === b.get(file)?.content && error === b.get(file)?.error
    )
  )
}
