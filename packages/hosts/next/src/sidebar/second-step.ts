// A sidebar is made in the site's own code, where its author has to add one call.
import {readFileSync} from 'node:fs'
import path from 'node:path'
import {fromRoot} from '@remark-numbering/book/internal'
import {globSync} from 'tinyglobby'
import type {Hint} from '../hint.js'

export interface SecondStep {
  /** Finds the call of the host that makes the sidebar. */
  hostCall: RegExp
  /** Our module that numbers it. */
  entry: string
  /** What to do with that module. */
  advice: string
}

/** A hint if the site makes a sidebar and never imports what numbers it. */
export function hintAtMissingStep(project: string, {hostCall, entry, advice}: SecondStep): Hint[] {
  const ignore = ['**/node_modules/**', 'out/**', 'public/**']
  let caller: string | undefined
  for (const name of globSync('**/*.{js,jsx,mjs,ts,tsx}', {cwd: project, ignore}).sort()) {
    const text = readFileSync(path.join(project, name), 'utf8')
    if (text.includes(`remark-numbering/${entry}`)) return []
    if (hostCall.test(text)) caller ??= path.join(project, name)
  }
  if (!caller) return []
  const reason = `The sidebar gets no numbers, as the site does not import \`remark-numbering/${entry}\`; ${advice} in \`${fromRoot(project, caller)}\``
  return [{file: caller, ruleId: 'unnumbered-sidebar', reason}]
}
