// A host draws pages' titles and its sidebar's labels itself, from plain text.

import type {TitleNumber} from '@remark-numbering/book/internal'
import {
  labelText,
  namesBefore,
  readTypedNumber,
  type TargetRecord,
  type TypedTitle
} from '@remark-numbering/core/internal'

export function titleNumberOf(head: TargetRecord, isPart: boolean): TitleNumber | undefined {
  const {number, typedNumbers} = head
  if (number === undefined) return undefined
  return {
    prefix: isPart ? `${labelText(head)}: ` : `${number} `,
    number,
    names: [...new Set(namesBefore(head))].filter((name) => name !== undefined),
    typedNumbers
  }
}

export function typedNumberIn(text: string, live: TitleNumber): TypedTitle {
  return readTypedNumber(text, live, live.typedNumbers)
}

/** A title or label as it was typed, with its live number before it. The same number shows once. */
export function withNumber(text: string, live: TitleNumber | undefined): string {
  if (!live) return text
  const rest = typedNumberIn(text, live).text
  return rest ? live.prefix + rest : live.prefix.replace(/:? $/, '')
}
