import {createLoader} from './compile/loader.js'
import {type Facts, withAddresses} from './mdx/books.js'
import {rehypePlainLinks} from './mdx/links.js'

export default createLoader<Facts>({
  additions: ({facts}) => ({
    site: facts.books.length > 0 ? {ofFiles: withAddresses(facts)} : {},
    rehype: facts.basePath ? [[rehypePlainLinks, facts]] : []
  }),
  request: (session, context) => ({options: session.addTo(context.getOptions().host.options)})
})
