import {register, type Transform} from '@remark-numbering/core'
import {checkOptions, rejectOption, unexpected} from '@remark-numbering/core/internal'
import type {Processor} from 'unified'
import {collectors, type Found} from './collect.js'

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
  checkOptions(options, ['alerts'])
  const {alerts = false} = options ?? {}
  if (typeof alerts !== 'boolean') rejectOption(unexpected(alerts, 'alerts', '`true` or `false`'))
  return register(this, {
    name: 'boxes',
    options,
    syntax: {directives: {':::box': 'title'}},
    phases(page) {
      const found: Found[] = []
      return {
        collect: collectors(page, alerts, found),
        render() {
          for (const {node, target} of found) page.mark(target, node)
        }
      }
    }
  })
}
