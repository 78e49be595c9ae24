// React is the site's, and comes without types.
declare module 'react' {
  export const Fragment: unknown
  export function createElement(type: unknown, props: null, ...children: unknown[]): unknown
}
