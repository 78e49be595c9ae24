import {readFileSync, statSync} from 'node:fs'
import {decodeText} from '@remark-numbering/core/internal'
import {hashOf} from '../hash.js'
import type {Outline, OutlineNode} from '../outline/outline.js'
import {fileKey} from '../paths.js'
import {addressOf} from './addresses.js'
import {type Dependency, hasChanged} from './includes.js'
import {type Pipeline, sourceOf} from './pipeline.js'
import type {PlainContent} from './plain-content.js'

/** A file as it was last read, as plain JSON. A draft has neither content nor an error. */
export interface BookFile {
  node: OutlineNode
  /** The outline does not list it, and a file of the book imports it. */
  isPartial: boolean
  /** Its size and times. It is empty where it cannot show that the file is unchanged. */
  stamp: string
  hash: string
  /** The files whose text is part of its own. */
  dependencies: readonly Dependency[]
  /** Equal for two texts that give other pages the same, as after an edit to prose. */
  digest: string
  content?: PlainContent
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
  /** An editor's texts, which stand for what is on disk, by the keys of their files. */
  unsaved: ReadonlyMap<string, string>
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
  const text = unsaved.get(fileKey(node.file))
  const isAlike =
    last?.isPartial === isPartial &&
    last.node.mdx === node.mdx &&
    last.node.readWith === node.readWith &&
    !last.dependencies.some((included) => hasChanged(included, unsaved))
  const known = isAlike ? last : undefined
  const file: BookFile = {node, isPartial, stamp: '', hash: '', dependencies: [], digest: ''}
  try {
    file.stamp = text === undefined ? stampOf(node.file) : ''
    if (file.stamp && known?.stamp === file.stamp) return {...known, node}
    const data = text ?? readFileSync(node.file)
    file.hash = hashOf(data)
    if (known?.hash === file.hash) return {...known, node, stamp: file.stamp}

    const source = sourceOf(outline, node, typeof data === 'string' ? data : decodeText(data))
    // A site's outline has no drafts to begin with.
    if (outline.shape === 'files' && pipeline.current.host.leavesOut?.(source.matter)) return file
    const {content, dependencies} = pipeline.read(source)
    const found = {
      content,
      href: isPartial ? undefined : addressOf(outline, node, source.matter),
      matterError: source.error && pipeline.hasFrontMatter(source) ? source.error : undefined,
      matterRuleId: source.ruleId
    }
    return {...file, ...found, dependencies, digest: hashOf(found)}
  } catch (thrown) {
    // While a tag is half typed, the other pages keep their numbers.
    if (text !== undefined && known?.content) return {...known, stamp: '', hash: ''}
    const {message = String(thrown), line} = thrown as Error & {line?: number}
    const reason = message.split('\n')[0]?.replace(node.file, node.path)
    const error = `${line ? `line ${line}: ` : ''}${reason}`
    return {...file, error, digest: hashOf(error)}
  }
}

/** Whether two sets of files give the same index. */
export function haveSameContent(a: BookFiles, b: BookFiles): boolean {
  return a.size === b.size && [...a].every(([file, {digest}]) => digest === b.get(file)?.digest)
}
