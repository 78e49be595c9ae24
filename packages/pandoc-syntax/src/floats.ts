import type {Collectors, Page} from '@remark-numbering/core'

const opening = /^\\begin\{(figure|table)\*?\}/

/** In a PDF such a float takes a number, so later numbers here are not the PDF's. */
export function hintAtFloats(page: Page): Collectors {
  return {
    paragraph(node) {
      const [typed, name] = opening.exec(page.sourceOf(node)) ?? []
      if (!typed) return
      const reason = `Unexpected \`${typed}\`, which stays text and takes no number; write the ${name} in Markdown`
      page.hint('other-syntax', reason, node)
    }
  }
}
