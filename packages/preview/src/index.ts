// One file without imports, so that its built text also works inside a page's own script element.

const links = 'a.numbering-ref[href],a[data-footnote-ref]'
const headings = 'h1,h2,h3,h4,h5,h6'
/** Hosts scope their styles for Markdown to one of these. */
const themes = '.markdown,.markdown-body,.sl-markdown-content,.prose'
/** What could run, load a page or restyle this one, and controls that are dead in a copy. */
const unwanted =
  'script,noscript,template,iframe,object,embed,link,meta,base,animate,set,style:not(svg *),button,' +
  '[data-footnote-backref],.hash-link,a[aria-hidden=true],.numbering-anchor'
/** Handlers, what starts by itself, and what ties an element to others on its page. */
const unwantedAttribute =
  /^(?:on|auto|aria-(?:\w+by|controls)$|(?:name|for|form|headers|(?:form)?action)$)/
const styles = `.numbering-preview{position:fixed;inset:auto;box-sizing:border-box;width:max-content;\
min-width:min(18rem,100% - 16px);max-width:min(36rem,100% - 16px);margin:0;padding:.75em 1em;\
overflow:auto;overscroll-behavior:contain;border:1px solid #8888;border-radius:6px;\
box-shadow:0 4px 16px #0004;color:CanvasText;background:Canvas;font-size:.9em}\
.numbering-preview>div{display:contents;background:inherit}\
.numbering-preview>div>figure{background:inherit}\
.numbering-preview>div>figure>figcaption{position:sticky;inset-block:-.85em;background:inherit}\
.numbering-preview>div>*{margin-block:0!important}\
.numbering-preview>div>*+*,.numbering-preview figcaption{margin-block:.5em 0!important}\
.numbering-preview :is(img,video){max-width:100%;max-height:min(18rem,35vh);object-fit:contain}\
@media print{.numbering-preview{display:none}}`
const delay = 250
const gap = 8

/** A page, with the address that its own addresses are relative to. */
type Source = [page: Document, base: string]

const fetched = new Map<string, Promise<Source>>()

async function fetchPage(address: string): Promise<Source> {
  // The mode also refuses a redirect to another origin.
  const response = await fetch(address, {mode: 'same-origin'})
  if (!response.ok || !response.headers.get('content-type')?.includes('html'))
    throw new Error(address)
  const page = new DOMParser().parseFromString(await response.text(), 'text/html')
  const base = page.querySelector('base[href]')?.getAttribute('href') ?? ''
  return [page, new URL(base, response.url).href]
}

function sourceOf({
  origin,
  pathname,
  search
}: HTMLAnchorElement): Source | Promise<Source> | undefined {
  if (origin !== location.origin) return undefined
  if (pathname + search === location.pathname + location.search) return [document, document.baseURI]
  const address = origin + pathname + search
  if (!fetched.has(address)) fetched.set(address, fetchPage(address))
  return fetched.get(address)
}

/** In document order, as hosts wrap headings and set a page's title apart from its text. */
function firstParagraph(heading: Element): Element[] {
  const all = [...(heading.closest('main,body') as Element).querySelectorAll(`${headings},p`)]
  for (const next of all.slice(all.indexOf(heading) + 1)) {
    const aside = next.closest('figure,table,details,nav,aside,footer,[data-footnotes]')
    if (aside && !aside.contains(heading)) continue
    if (next.matches('p') && next.textContent?.trim()) return [next]
    if (next.localName <= heading.localName) break
  }
  return []
}

/** Copies what a fragment stands for, into a document in which nothing loads or runs. */
function copyTarget(page: Document, hash: string): Element | undefined {
  const found = hash
    ? page.getElementById(decodeURIComponent(hash.slice(1)))
    : (page.querySelector('main h1') ?? page.querySelector('h1'))
  const element = found?.closest(':not(.numbering-anchor,a,span,code,pre,td)')
  if (!element) return undefined
  const target = element.matches('[data-footnotes] li>p')
    ? (element.parentElement as Element)
    : element
  const inert = document.implementation.createHTMLDocument()
  const copies = (nodes: Iterable<Node>): Node[] =>
    Array.from(nodes, (node) => inert.importNode(node, true))
  const add = (parent: Element, name: string): Element =>
    parent.appendChild(inert.createElement(name))
  const copy = inert.createElement('div')
  // A heading or a list item would be out of place in the page's outline.
  if (target.matches(headings)) {
    add(add(copy, 'p'), 'b').append(...copies(target.childNodes))
    copy.append(...copies(firstParagraph(target)))
  } else if (target.matches('li')) copy.append(...copies(target.childNodes))
  else copy.append(...copies([target]))
  return copy
}

/** Makes a copy fit to stand on this page: no script, no repeated id, no relative address. */
function mend(copy: Element, base: string): void {
  const absolute = (address: string): string => {
    const url = URL.canParse(address, base) ? new URL(address, base) : undefined
    return url && url.protocol !== 'javascript:' ? url.href : ''
  }
  for (const element of copy.querySelectorAll(unwanted)) element.remove()
  copy.querySelector(':scope>details')?.setAttribute('open', '')
  // A drawing refers to its own parts, so those are renamed rather than left without ids.
  const parts = new Set(Array.from(copy.querySelectorAll('svg[id],svg [id]'), ({id}) => `#${id}`))
  const renamed = (text: string): string =>
    text.replace(/#[\w-]+/g, (id) => (parts.has(id) ? `${id}-preview` : id))
  for (const element of copy.querySelectorAll('*')) {
    const isDrawing = element.closest('svg')
    for (const attribute of [...element.attributes]) {
      const {name, value} = attribute
      if (name === 'id' && isDrawing) attribute.value += '-preview'
      else if (name === 'id' || unwantedAttribute.test(name)) element.removeAttribute(name)
      else if (name === 'srcset')
        attribute.value = value.replace(
          /([^\s,]\S*[^\s,])(\s[^,]*)?/g,
          (_, address: string, size = '') => absolute(address) + size
        )
      else if (/^(?:src|poster|(?:xlink:)?href)$/.test(name) && !(isDrawing && value[0] === '#'))
        attribute.value = absolute(value)
      else if (isDrawing) attribute.value = renamed(value)
    }
    if (element.matches('style')) element.textContent = renamed(element.textContent ?? '')
    // A component, such as an island of Astro's, would start its own script.
    if (customElements.get(element.localName)) element.replaceWith(...element.childNodes)
  }
}

async function contentOf(link: HTMLAnchorElement): Promise<Element | undefined> {
  const source = await sourceOf(link)
  const copy = source && copyTarget(source[0], link.hash)
  if (copy) mend(copy, source[1])
  return copy?.textContent?.trim() || copy?.querySelector('img,svg') ? copy : undefined
}

/** The popover stands outside the text, which a framework may own, and borrows the text's look. */
function createPopover(link: Element, content: Element): HTMLElement {
  const popover = document.createElement('div')
  const text = link.closest(`${themes},article,main,body`) as Element
  const {color, fontFamily, lineHeight} = getComputedStyle(text)
  Object.assign(popover, {
    className: 'numbering-preview',
    popover: 'manual',
    role: 'dialog',
    ariaLabel: link.textContent,
    tabIndex: 0,
    dir: getComputedStyle(link).direction
  })
  Object.assign(popover.style, {fontFamily, lineHeight})
  for (let above: Element | null = text; above; above = above.parentElement) {
    const {backgroundColor} = getComputedStyle(above)
    const isTranslucent = /^rgba|\//.test(backgroundColor)
    if (isTranslucent) continue
    Object.assign(popover.style, {color, backgroundColor})
    break
  }
  if (text.matches(themes)) content.className = text.className
  popover.append(content)
  document.body.append(popover)
  popover.showPopover()
  // On a page without KaTeX's stylesheet, only the MathML of a formula is legible.
  for (const mathml of popover.querySelectorAll('.katex-mathml'))
    if (getComputedStyle(mathml).position === 'static') mathml.nextElementSibling?.remove()
  return popover
}

/** Under the link if there is room, else where there is more, and around `x` as far as it fits. */
function place(popover: HTMLElement, link: Element, x: number | undefined): void {
  const {top, bottom, left} = link.getBoundingClientRect()
  const {style} = popover
  // Its size is the viewport's less the scrollbars, in quirks mode too.
  const {clientWidth: width, clientHeight: height} = document.scrollingElement ?? document.body
  const tallest = 480
  const below = height - bottom - 2 * gap
  const above = top - 2 * gap
  const isBelow = below >= Math.min(popover.scrollHeight, tallest, above)
  style.maxHeight = `${Math.min(isBelow ? below : above, tallest)}px`
  style.top = `${isBelow ? bottom + gap : top - gap - popover.offsetHeight}px`
  const start = (x ?? left) - popover.offsetWidth / 2
  style.left = `${Math.max(gap, Math.min(start, width - gap - popover.offsetWidth))}px`
}

function listen(): void {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(styles)
  let current: {link: HTMLAnchorElement; title: string; x: number | undefined} | undefined
  let popover: HTMLElement | undefined
  let opening: ReturnType<typeof setTimeout> | undefined
  let closing: typeof opening

  const follow = (): void => current && popover && place(popover, current.link, current.x)
  const sizes = new ResizeObserver(() => requestAnimationFrame(follow))
  // A router takes the link away without any event that all routers share.
  const removals = new MutationObserver(() => current?.link.isConnected || close())

  function close(): void {
    clearTimeout(opening)
    clearTimeout(closing)
    sizes.disconnect()
    removals.disconnect()
    if (current?.title) current.link.title = current.title
    const shown = popover
    current = popover = undefined
    // Last, as removing what has the focus calls this again.
    shown?.remove()
  }

  function open(link: HTMLAnchorElement, x?: number): void {
    close()
    const opened = {link, title: link.title, x}
    current = opened
    // The browser's tooltip would cover the preview.
    link.removeAttribute('title')
    removals.observe(document, {childList: true, subtree: true})
    opening = setTimeout(async () => {
      const content = await contentOf(link).catch(() => undefined)
      if (current !== opened) return
      if (!content) return close()
      if (!document.adoptedStyleSheets.includes(sheet)) document.adoptedStyleSheets.push(sheet)
      popover = createPopover(link, content)
      sizes.observe(popover)
      follow()
    }, delay)
  }

  const isInside = (node: EventTarget | null): boolean => Boolean(popover?.contains(node as Node))
  const closest = ({target}: Event, selector: string): HTMLAnchorElement | null | undefined =>
    (target as Partial<Element>).closest?.<HTMLAnchorElement>(selector)

  function enter(event: Event, x?: number): void {
    const link = closest(event, links)
    if (isInside(event.target) || (link && link === current?.link)) clearTimeout(closing)
    else if (link) open(link, x)
  }

  const on = <Name extends keyof WindowEventMap>(
    name: Name,
    handle: (event: WindowEventMap[Name]) => unknown
  ): void => addEventListener(name, handle, true)
  on('pointerover', (event) => event.pointerType === 'touch' || enter(event, event.clientX))
  on('pointerout', () => {
    clearTimeout(closing)
    if (current && !current.link.matches(':focus-visible'))
      closing = setTimeout(close, popover ? delay : 0)
  })
  // A tap or a click focuses a link too, but not visibly.
  on('focusin', (event) => closest(event, ':focus-visible') && enter(event))
  on('focusout', (event) => isInside(event.relatedTarget) || close())
  on('pointerdown', (event) => isInside(event.target) || close())
  on('click', (event) => closest(event, 'a') && setTimeout(close))
  on('keydown', (event) => event.key === 'Escape' && close())
  on('popstate', close)
  on('scroll', follow)
  on('resize', follow)
}

const started = Symbol.for('remark-numbering/preview')

if (globalThis.document?.documentElement?.showPopover !== undefined && !(started in globalThis)) {
  Object.assign(globalThis, {[started]: true})
  listen()
}

export {}
