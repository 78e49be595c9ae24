import {defaultSchema} from 'rehype-sanitize'

const {tagNames, attributes} = defaultSchema
const ourClasses = ['className', /^numbering-/]

/** An element's own rule for classes hides the general one, so ours must join it. */
function withOurClasses(rules = []) {
  const classRule = rules.find((rule) => rule[0] === 'className')
  return [
    ...rules.filter((rule) => rule !== classRule),
    [...ourClasses, ...(classRule?.slice(1) ?? [])]
  ]
}

export const schema = {
  ...defaultSchema,
  // It prefixes ids but not the links to them.
  clobberPrefix: '',
  tagNames: [...tagNames, 'aside', 'figcaption', 'figure', 'nav'],
  attributes: {
    ...attributes,
    '*': [...attributes['*'], ourClasses, 'dataKind', 'dataNumber', 'dataBlock', 'dataDecorative'],
    a: withOurClasses(attributes.a),
    aside: ['dataType', ['role', 'note']],
    img: [...attributes.img, 'ariaHidden'],
    nav: ['ariaLabel'],
    ol: [...withOurClasses(attributes.ol), ['style', 'list-style-type:none']],
    span: ['ariaHidden']
  }
}
