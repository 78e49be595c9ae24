import crossReferences from '@remark-numbering/cross-references'
import headingNumbers from '@remark-numbering/heading-numbers'
import localize from '@remark-numbering/localize'
import numberingConfig from '@remark-numbering/numbering-config'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import remarkRecipes from './recipes.js'

const markdown = `
# Suppen

:::recipe[Brühe]{#broth}
Gemüse eine Stunde köcheln lassen.
:::

# Beilagen

Den Reis in der Brühe aus :ref[broth] garen.
`

const file = await unified()
  .use(remarkParse)
  .use(numberingConfig, {numbering: {headings: 'I', recipes: 'I.a'}})
  .use(localize, {doclang: 'de', localization: {std: {de: {recipe: 'Rezept'}}}})
  .use(headingNumbers)
  .use(remarkRecipes)
  .use(crossReferences)
  .use(remarkRehype)
  .use(rehypeStringify)
  .process(markdown)

console.log(String(file))
