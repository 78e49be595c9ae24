import {block, caption, partsOf, phrase, register} from '@remark-numbering/core'

/** Numbers `:::recipe[Title]{#id}`. */
export default function remarkRecipes() {
  return register(this, {
    name: 'recipes',
    kinds: {recipes: {format: '1.a', term: 'recipe'}},
    syntax: {directives: {':::recipe': 'title'}},
    phases(page) {
      const found = []
      return {
        collect: {
          ':::recipe'(node, place) {
            const {id, title, body} = partsOf(node)
            const header = phrase('header', {}, title)
            const section = block('section', {}, [header, ...body])
            found.push({section, header, target: page.add({key: 'recipes', id, title}, node)})
            page.replace(place, section)
          }
        },
        render() {
          for (const {section, header, target} of found) {
            header.children = caption(target, header.children)
            page.mark(target, section)
          }
        }
      }
    }
  })
}
