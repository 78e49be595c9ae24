import type {ContentOptions} from './types.js'

const builtIn = 'secondary info success danger note tip warning important caution'.split(' ')

/** The names that the site adds. */
export function ownKeywords({admonitions}: ContentOptions): string[] {
  return (typeof admonitions === 'object' && admonitions.keywords) || []
}

/** All names that Docusaurus takes for admonitions. */
export function admonitionKeywords(options: ContentOptions): string[] {
  const {admonitions = true} = options
  if (typeof admonitions === 'boolean') return admonitions ? builtIn : []
  return [...(admonitions.extendDefaults === false ? [] : builtIn), ...ownKeywords(options)]
}
