import {register, type Transform} from '@remark-numbering/core'
import type {Processor} from 'unified'

/** The names of Docusaurus's and Starlight's admonitions, with the nearest type of box. */
const boxTypes = {
  note: 'note',
  info: 'note',
  tip: 'tip',
  important: 'important',
  warning: 'warning',
  caution: 'caution',
  danger: 'error'
}

/** Hints at `:::note` and its like. Only the command knows that no later plugin will render them. */
export function hintAtAdmonitions(this: Processor): Transform | undefined {
  const advice = Object.fromEntries(
    Object.entries(boxTypes).map(([name, type]) => [`:::${name}`, `write \`:::box{type=${type}}\``])
  )
  return register(this, {name: 'admonitions', syntax: {marks: {}, advice}, phases: () => ({})})
}
