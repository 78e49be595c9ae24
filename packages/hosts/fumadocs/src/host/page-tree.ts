// The parts of Fumadocs's page tree that we use. This file also runs in the site.

export interface TreeNode {
  type: 'page' | 'folder' | 'separator'
  name?: unknown
  url?: string
  /** A folder with a sidebar of its own. */
  root?: unknown
  index?: TreeNode
  children?: TreeNode[]
}

export interface Page {
  /** From the collection's folder, with its locale. */
  path: string
  url: string
  slugs: string[]
  data: {title?: unknown}
}

/** What `loader()` gives. */
export interface Source {
  getPageTree(locale?: string): TreeNode
  getPages(locale?: string): Page[]
  getNodePage(node: TreeNode, locale?: string): Page | undefined
}

/** The keys by which the site finds the numbers that were counted for it. */
export const keys = {
  page: (file: string): string => `page ${file}`,
  folder: (folder: string): string => `folder ${folder}`,
  separator(folder: string, siblings: readonly TreeNode[], node: TreeNode): string {
    const separators = siblings.filter(({type}) => type === 'separator')
    return `separator ${separators.indexOf(node)} ${folder}`
  }
}
