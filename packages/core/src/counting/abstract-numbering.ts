/** The `number`th of `of` things, counted from 1. */
export interface Ordinal {
  number: number
  of: number
}

/** One level of an abstract numbering. */
export interface NumberingComponent {
  /** Which series under the parent the element is in. */
  series: Ordinal
  /** Which element of that series it is. */
  element: Ordinal
}

/** Where an element stands, free of any format. The top-most parent comes first. */
export type AbstractNumbering = NumberingComponent[]

/** JSON Schema (draft 7) of an abstract numbering. */
export const abstractNumberingSchema: Readonly<Record<string, unknown>> = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'Abstract numbering',
  type: 'array',
  minItems: 1,
  items: {
    type: 'object',
    required: ['series', 'element'],
    additionalProperties: false,
    properties: {series: {$ref: '#/definitions/ordinal'}, element: {$ref: '#/definitions/ordinal'}}
  },
  definitions: {
    ordinal: {
      type: 'object',
      required: ['number', 'of'],
      additionalProperties: false,
      properties: {number: {type: 'integer', minimum: 1}, of: {type: 'integer', minimum: 1}}
    }
  }
}
