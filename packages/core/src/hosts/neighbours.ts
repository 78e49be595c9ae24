import type {Paragraph, Root} from 'mdast'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import type {Host} from './host.js'

type Rewrite = (tree: Root, file: VFile) => void

/** The other plugins of a processor that change what ours must do. They are known by name. */
export class Neighbours {
  readonly #processor: Processor
  #punctuate: Rewrite | undefined

  constructor(processor: Processor) {
    this.#processor = processor
  }

  adapt(host: Host, file: VFile): Host {
    const marksCode = host.marksCode || this.#find('rehypeExpressiveCode') !== undefined
    const [smartypants, ...options] = this.#find('remarkSmartypants') ?? []
    if (!smartypants) return marksCode ? {...host, marksCode} : host
    const punctuate: Rewrite = (tree, owner) => {
      this.#punctuate ??= smartypants.call(this.#processor, ...options) as unknown as Rewrite
      this.#punctuate(tree, owner)
    }
    return {
      ...host,
      marksCode,
      ...(host.punctuatesFirst && {finishOther: punctuate}),
      // Captions are parsed after that plugin may have run.
      finishInline: (children) => {
        const paragraph: Paragraph = {type: 'paragraph', children}
        punctuate({type: 'root', children: [paragraph]}, file)
        return paragraph.children
      }
    }
  }

  #find(name: string): Processor['attachers'][number] | undefined {
    return this.#processor.attachers.find(
      ([plugin, options]) => plugin.name === name && options !== false
    )
  }
}
