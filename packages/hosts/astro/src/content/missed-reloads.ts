// A page that is still loading does not hear Vite's call to reload, and Vite repeats that call for
// only one tab. So each page says, once it listens, which state of the content it was made from.
import type {ServerContext} from '../astro-types.js'

const name = 'remark-numbering'

/** For the dev server's pages. A script can read no other header of its own page. */
export const reportState = `import.meta.hot?.send('${name}', performance.getEntriesByType('navigation')[0]?.serverTiming?.find(({name}) => name === '${name}')?.description)`

/** Reloads each page that turns out to be older than `state()`. */
export function repeatMissedReloads({server}: ServerContext, state: () => number): void {
  server.middlewares.use((_request, response, next) => {
    response.setHeader('Server-Timing', `${name};desc=${state()}`)
    next()
  })
  server.ws.on(name, (loaded, client) => {
    if (Number(loaded) < state()) client.send({type: 'full-reload'})
  })
}
