// An integration cannot see the options of `mdx()`, which may leave our plugins out.
import {existsSync, readFileSync} from 'node:fs'
import {splitFrontMatter} from '@remark-numbering/core/front-matter'
import {report} from '@remark-numbering/core/internal'
import type {Options} from '@remark-numbering/preset'
import type {Plugin} from 'unified'
import {VFile} from 'vfile'

/** Notices that the site compiles MDX without the suite, and says so once. */
export class MdxCheck {
  hasFailed = false
  #hasRun = false
  readonly #options: Options

  constructor(options: Options) {
    this.#options = options
  }

  /** Goes with the suite's remark plugins. */
  readonly plugin: Plugin = () => (_tree, file) => {
    this.#hasRun ||= file.extname === '.mdx'
  }

  /** Sees each MDX file after it has been compiled. */
  readonly vitePlugin = {
    name: 'remark-numbering:mdx-check',
    transform: {filter: {id: /\.mdx$/}, handler: (_code: string, id: string) => this.#check(id)}
  }

  #check(file: string): undefined {
    if (this.#hasRun || this.hasFailed || !file.endsWith('.mdx') || !existsSync(file)) return
    // Sätteri 0.9 runs no plugin on an empty page.
    if (!splitFrontMatter(readFileSync(file, 'utf8')).body.trim()) return
    this.hasFailed = true
    const reason =
      'No MDX page is numbered, as `mdx()` has a processor or plugins of its own; pass the object that holds its options to `numbering()` too, as `mdx`'
    const hint = {ruleId: 'build-mismatch', reason, position: undefined, isHint: true}
    const {log = true, strict = false, ignore = []} = this.#options
    report(
      new VFile({path: file}),
      [hint],
      {prints: true, cutLines: () => 0},
      {log, strict, ignore}
    )
  }
}
