/** Where in the page a run of blocks stands. */
export interface Scope {
  depth: number
  /** How many divs are open. */
  divs: number
  /** Whose figure this is directly in: pandoc-crossref's div, Quarto's, or our `:::figure`. */
  figure?: 'crossref' | 'quarto' | 'own' | undefined
}
