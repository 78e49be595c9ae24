/** Why some front matter cannot be read. */
export interface MatterFault {
  error?: string
  /** Set if it is valid, but too large. */
  ruleId?: 'limit'
}

export interface MatterValue extends MatterFault {
  value?: unknown
  /** Lines from the top of the front matter to the key. */
  line: number
}

/** Reads one top-level key from the node of some front matter. A plugin brings the parser. */
export type ReadMatterKey = (
  node: {type: string; value?: string},
  key: string
) => MatterValue | undefined
