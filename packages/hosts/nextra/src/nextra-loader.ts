import {createLoader, type MdxOptions} from '@remark-numbering/next/internal'
import {rehypeTitle} from './title.js'

export default createLoader({
  additions: () => ({hostName: 'nextra'}),
  request(session, context) {
    const {options} = context.getOptions().host
    const own = options.mdxOptions as MdxOptions
    const rehypePlugins = [() => rehypeTitle(session), ...(own.rehypePlugins ?? [])]
    return {
      options: {...options, mdxOptions: session.addTo({...own, rehypePlugins})},
      // For this query the dev server parses a page without any plugins, and fails at `{#id}`.
      resourceQuery: context.resourceQuery.replace(/^\?metadata$/, '')
    }
  }
})
