// Runs in the browser.

/** Opens the tabs that hide the target of the address's fragment, now and whenever it changes. */
export function followIntoTabs(): void {
  reveal(location.hash)
  addEventListener('hashchange', () => reveal(location.hash))
  // A link to the fragment that the address already has changes nothing, and routers fire no event.
  document.addEventListener('astro:page-load', () => reveal(location.hash))
  document.addEventListener('click', ({target}) => {
    const link = target instanceof Element ? target.closest('a') : null
    if (link?.pathname === location.pathname && link.role !== 'tab') reveal(link.hash)
  })
}

async function reveal(hash: string): Promise<void> {
  const target = targetOf(hash)
  const closed = 'starlight-tabs > [role=tabpanel][hidden]'
  if (!target?.closest(closed)) return
  await customElements.whenDefined('starlight-tabs')
  const panels = [...document.querySelectorAll(closed)].filter((panel) => panel.contains(target))
  for (const panel of panels)
    document.getElementById(panel.getAttribute('aria-labelledby') ?? '')?.click()
  target.scrollIntoView()
}

function targetOf(hash: string): Element | null {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)))
  } catch {
    return null
  }
}
