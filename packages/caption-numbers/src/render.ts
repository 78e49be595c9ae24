import {caption, type Page} from '@remark-numbering/core'
import type {Found} from './collect.js'

export function render(page: Page, found: readonly Found[]): void {
  for (const {figure, figcaption, target} of found) {
    figcaption.children = caption(target, figcaption.children)
    if (figcaption.children.length === 0)
      figure.children = figure.children.filter((child) => child !== figcaption)
    page.mark(target, figure)
  }
}
