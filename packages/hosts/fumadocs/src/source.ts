// This runs in the site, so it only looks up what `withNumbering` has counted.
import {type Label, withLabel} from '@remark-numbering/next/labels'
import {labels} from '@remark-numbering/next/outline'
import {keys, type TreeNode} from './host/page-tree.js'

interface StoredFile {
  format: string
  path: string
  data: {title?: unknown}
}

interface Storage {
  getFiles(): string[]
  read(path: string): StoredFile | undefined
  write(path: string, file: StoredFile): void
}

interface TreeContext {
  locale?: string
  storage: Storage
}

/** A plugin for Fumadocs's `loader()`, which puts the book's numbers before titles. */
export default function numberingPlugin(): {name: string} {
  const locales = Object.values(labels)
  /** The titles as they were typed, by what they have become. */
  const typed = new Map<string, string>()
  const show = (title: unknown, label: Label | undefined): unknown => {
    if (typeof title !== 'string' || !label) return title
    const own = typed.get(title) ?? title
    const shown = withLabel(own, label)
    typed.set(shown, own)
    return shown
  }

  /** A page is compiled with the first locale that has it. A `meta.json` may serve several. */
  function labelOf({format, path}: StoredFile, stored: string): Label | undefined {
    if (format === 'page') return locales.map((one) => one[keys.page(path)]).find(Boolean)
    const [first, ...others] = locales.map(
      (one) => one[keys.folder(stored.replace(/\/?[^/]*$/, ''))]
    )
    return others.every((other) => other?.prefix === first?.prefix) ? first : undefined
  }

  const plugin = {
    name: 'remark-numbering',
    transformStorage({storage}: {storage: Storage}): void {
      for (const stored of storage.getFiles()) {
        const file = storage.read(stored) as StoredFile
        const title = show(file.data.title, labelOf(file, stored))
        if (title !== file.data.title)
          storage.write(stored, {...file, data: withTitle(file.data, title)})
      }
    },
    transformPageTree: {
      file(this: TreeContext, node: TreeNode, stored?: string): TreeNode {
        const file = stored === undefined ? undefined : this.storage.read(stored)
        const label = file && labels[this.locale ?? '']?.[keys.page(file.path)]
        if (file && label && label.href !== node.url) throw wrongAddress(file, node, label)
        // A page without a title is named after its file.
        return file?.data.title === undefined ? {...node, name: show(node.name, label)} : node
      },
      folder(this: TreeContext, node: TreeNode, folder: string): TreeNode {
        const own = labels[this.locale ?? '']
        if (!own && locales.length > 0) throw unknownLocale(this.locale)
        const {children = []} = node
        for (const child of children.filter(({type}) => type === 'separator'))
          child.name = show(child.name, own?.[keys.separator(folder, children, child)])
        return Object.assign(node, {name: show(node.name, own?.[keys.folder(folder)])})
      }
    }
  }
  return plugin
}

/** A page's data may have getters, which must not run yet. */
function withTitle(data: object, value: unknown): object {
  const title = {value, enumerable: true, writable: true, configurable: true}
  return Object.create(Object.getPrototypeOf(data), {
    ...Object.getOwnPropertyDescriptors(data),
    title
  })
}

function wrongAddress({path}: StoredFile, {url}: TreeNode, {href}: Label): Error {
  return new Error(
    `remark-numbering links to \`${path}\` as \`${href}\`, but the site serves it at \`${url}\`; give \`withNumbering\` the \`baseUrl\`, \`url\` or \`slugs\` of \`loader()\`, in its option \`loader\``
  )
}

function unknownLocale(locale: string | undefined): Error {
  return new Error(
    `remark-numbering has counted no book for ${locale ? `the locale \`${locale}\`` : 'a site without locales'}; give \`withNumbering\` the \`i18n\` of \`loader()\`, in its option \`loader\``
  )
}
