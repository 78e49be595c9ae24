import type {Attributes} from './attributes.js'

const classes = ['content-hidden', 'content-visible']
const conditionKey = /^(when|unless)-(format|meta|profile)$/

/** Whether a key of the front matter or the project is `true`, or a profile is active. */
export type IsSet = (subject: 'meta' | 'profile', name: string) => boolean

export const isConditional = (attributes: Attributes): boolean =>
  attributes.classes.some((name) => classes.includes(name))

/** Whether Quarto leaves an element out of HTML. It takes the conditions off. */
export function takeIsHidden(attributes: Attributes, isSet: IsSet): boolean {
  if (!isConditional(attributes)) return false
  let applies = true
  for (const [key, values] of attributes.values) {
    const [, word, subject] = conditionKey.exec(key) ?? []
    if (!word) continue
    const holds = (value: string): boolean =>
      subject === 'format'
        ? /^html(?::js)?$/.test(value)
        : isSet(subject as 'meta' | 'profile', value)
    applies &&= values.split(' ').some(holds) === (word === 'when')
    attributes.values.delete(key)
  }
  const hides = attributes.classes.includes('content-hidden')
  attributes.classes = attributes.classes.filter((name) => !classes.includes(name))
  return hides === applies
}
