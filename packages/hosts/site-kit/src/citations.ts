import path from 'node:path'
import type {ListedBook} from '@remark-numbering/book/internal'
import remarkCitations from '@remark-numbering/citations'
import {
  declaredIn,
  digestOf,
  filesOf,
  readOptions,
  type Settings
} from '@remark-numbering/citations/internal'
import {splitFrontMatter} from '@remark-numbering/front-matter'
import type {SuiteSettings} from './suite-options.js'

/** What an integration needs of its option `citations`. Without that, it is empty. */
export interface SiteCitations {
  plugins: Array<[typeof remarkCitations, Settings]>
  /** Every page depends on these. */
  files: string[]
  /** It changes with those files. */
  digest(): string
}

/** Throws if the option is wrong. */
export function citationsOf(
  {citations}: Pick<SuiteSettings, 'citations'>,
  site: string
): SiteCitations {
  if (citations === undefined) return {plugins: [], files: [], digest: () => ''}
  const settings = readOptions(citations, site)
  return {
    plugins: [[remarkCitations, settings]],
    files: filesOf(settings),
    digest: () => digestOf(settings)
  }
}

/** What Quarto's configs and the front matter of some texts, by their files, say of a bibliography. */
export function declaredCitations(
  books: ReadonlyArray<Pick<ListedBook, 'project' | 'root'>>,
  texts: ReadonlyMap<string, string>,
  hint: (reason: string) => void
): Settings | undefined {
  const ofProjects = books.flatMap(({project, root}) => {
    const tool = project?.defaults.tool
    return tool?.name === 'quarto' ? {values: tool.metadata, folder: root} : []
  })
  const ofPages = [...texts]
    .filter(([, text]) => /^(?:bibliography|csl)\b/m.test(text))
    .map(([file, text]) => ({values: splitFrontMatter(text).matter, folder: path.dirname(file)}))
  return declaredIn([...ofProjects, ...ofPages], hint)
}
