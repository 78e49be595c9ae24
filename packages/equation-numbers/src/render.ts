import {numberSpan, type Page, phrase} from '@remark-numbering/core'
import type {RootContent} from 'mdast'
import type {Equation, Found} from './found.js'
import {isPlain} from './rows.js'

/** The number is real text beside the formula, unless it is a row's or is itself TeX. */
export function isBeside({source, tex, numbered}: Equation): boolean {
  const row = numbered[0]?.row
  return row === tex.whole && (!row.tag || isPlain(row.tag, source))
}

export function render(page: Page, {equations, families}: Found): void {
  for (const {wrapper, target} of families) if (target) page.mark(target, wrapper)
  for (const equation of equations.values()) {
    const {wrapper, tex, numbered} = equation
    const anchors: RootContent[] = []
    for (const {row, target} of numbered) {
      const anchor =
        row === tex.whole ? wrapper : phrase('span', {className: ['numbering-anchor']}, [])
      page.mark(target, anchor)
      if (anchor !== wrapper) anchors.push(anchor)
    }
    const number = isBeside(equation) ? numbered[0]?.target.number : undefined
    wrapper.children = anchors.concat(
      wrapper.children,
      number === undefined ? [] : numberSpan(number, page.language)
    )
  }
}
