/** What will surprise the owner of a site, and the file or folder that it concerns. */
export interface Hint {
  file: string
  ruleId: string
  reason: string
}
