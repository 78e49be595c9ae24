import {register, type Transform, valueReader} from '@remark-numbering/core'
import type {Processor} from 'unified'
import {collectors, type Found} from './collect.js'
import {render} from './render.js'
import {syntax} from './syntax.js'

export interface Options {
  /**
   * Turn quotes that start with `[!NOTE]` and the like into boxes.
   * @default false
   */
  alerts?: boolean | undefined
}

/** Makes typed boxes with localized titles. */
export default function remarkBoxes(
  this: Processor,
  options?: Readonly<Options> | null
): Transform | undefined {
  const read = valueReader()
  read.options(options, ['alerts'])
  const {alerts = false} = options ?? {}
  if (typeof alerts !== 'boolean') read.reject(alerts, 'alerts', '`true` or `false`')
  return register(this, {
    name: 'boxes',
    options,
    withOptions: remarkBoxes.bind(this),
    syntax,
    phases(page) {
      const found: Found[] = []
      return {collect: collectors(page, alerts, found), render: () => render(page, found)}
    }
  })
}
