interface LoaderContext {
  getOptions(): {root: string}
  addContextDependency(folder: string): void
}

/** A webpack loader that changes nothing, and makes a module depend on a folder. */
export default function dependOnBook(this: LoaderContext, source: string): string {
  this.addContextDependency(this.getOptions().root)
  return source
}
