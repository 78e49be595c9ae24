import path from 'node:path'
import {adopt} from '@remark-numbering/adopt'
import {load} from 'js-yaml'
import {format} from 'prettier'
import rehypeRaw from 'rehype-raw'
import remarkBook from 'remark-numbering/book'
import rehypeNumbering from 'remark-numbering/rehype'
import remarkRehype from 'remark-rehype'
import {temporaryFolder} from './folder.js'
import {createProcessor, inspect, markdownParser, pipelines} from './render.js'

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, change(value, name)]))

/** Adopts texts, given by their file names in reading order. */
export function adoptAll(texts, lang) {
  const inputs = Object.entries(texts).map(([path, text]) => ({path, bytes: Buffer.from(text)}))
  const {files, settings, notes} = adopt(inputs, {lang})
  const documents = settings ? settings.split('---\n').map((yaml) => load(yaml)) : []
  return {
    texts: Object.fromEntries(files.map(({path, bytes}) => [path, Buffer.from(bytes).toString()])),
    left: files.flatMap(({left}) => left.map(({typed, reason}) => `${typed}: ${reason}`)),
    settings,
    notes,
    options: documents[0]
  }
}

export async function formatAll(texts) {
  const entries = Object.entries(texts).map(async ([filepath, text]) => [
    filepath,
    await format(text, {filepath})
  ])
  return Object.fromEntries(await Promise.all(entries))
}

/** Renders texts as a site would: several as a book. Without options, nothing is numbered. */
export function renderAll(texts, {book: outline, ...options} = {numbering: false}) {
  const chapters = Object.keys(texts)
  const root = chapters.length > 1 ? temporaryFolder(texts) : '.'
  const book = chapters.length > 1 ? [[remarkBook, {root, chapters, ...outline}]] : []
  return Object.values(
    mapValues(texts, (value, name) => {
      const isMdx = name.endsWith('.mdx')
      const processor = createProcessor({
        options,
        ...(isMdx && pipelines.mdx),
        after: book,
        toHast: {allowDangerousHtml: true},
        rehype: isMdx ? [rehypeNumbering] : [rehypeRaw, rehypeNumbering]
      })
      return inspect(processor, {path: path.join(root, name), value})
    })
  )
}

/** Renders a text as a site without the plugin would. */
export function renderPlain(value) {
  const toHast = {allowDangerousHtml: true}
  return inspect(markdownParser().use(remarkRehype, toHast).use(rehypeRaw), {value})
}
