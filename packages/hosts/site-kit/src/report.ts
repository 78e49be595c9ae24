import {report} from '@remark-numbering/core/internal'
import type {Options} from '@remark-numbering/preset'
import {VFile} from 'vfile'

/** Prints a hint about a whole site, unless it has been printed. It throws under `strict: 'all'`. */
export function reportHint(
  file: string,
  {ruleId, reason, isHint = true}: {ruleId: string; reason: string; isHint?: boolean},
  {log = true, strict = false, ignore = []}: Pick<Options, 'ignore' | 'log' | 'strict'>
): void {
  const hint = {ruleId, reason, position: undefined, isHint}
  const host = {prints: true, cutLines: () => 0}
  // Some plugins, such as starlight-auto-sidebar, silence `console.warn` once pages are rendered.
  report(new VFile({path: file}), [hint], host, {log, strict, ignore}, console.error)
}
