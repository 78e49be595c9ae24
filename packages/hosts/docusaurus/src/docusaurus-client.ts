const closedTab = '[role=tabpanel][hidden]'
// The theme keeps the state of its `details` in React, where the browser cannot change it.
const closed = `${closedTab}, details[data-collapsed=true]`

/** Opens what hides the target of a link. Docusaurus calls it after each navigation. */
export function onRouteDidUpdate({location}: {location: {hash: string}}): void {
  // Not at once: after hydration, tabs are made anew and go back to the reader's last choice.
  if (location.hash) setTimeout(() => void reveal(location.hash))
}

async function reveal(hash: string): Promise<void> {
  const target = elementOf(hash)
  if (!target?.closest(closed)) return
  const holders: Element[] = []
  for (let node: Element | null = target; node; node = node.parentElement)
    if (node.matches(closed)) holders.unshift(node)
  for (const node of holders)
    (node.matches(closedTab) ? tabOf(node) : node.querySelector('summary'))?.click()

  // The page may be too short to scroll there until they have slid open.
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame)
  const sliding = holders.flatMap((node) => node.getAnimations({subtree: true}))
  await Promise.allSettled(
    sliding.filter((one) => one instanceof CSSTransition).map(({finished}) => finished)
  )
  target.scrollIntoView()
}

function elementOf(hash: string): Element | null {
  try {
    return document.getElementById(decodeURIComponent(hash.slice(1)))
  } catch {
    return null
  }
}

/** Only their order ties the theme's tabs to their panels. */
function tabOf(panel: Element): HTMLElement | undefined {
  const container = panel.closest('.tabs-container')
  const own = (role: string): HTMLElement[] =>
    Array.from(container?.querySelectorAll<HTMLElement>(`[role=${role}]`) ?? []).filter(
      (node) => node.closest('.tabs-container') === container
    )
  return own('tab')[own('tabpanel').indexOf(panel as HTMLElement)]
}
