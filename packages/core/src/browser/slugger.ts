// Stands in for `github-slugger` in browser bundles, which lists the code points that these Unicode
// properties name. The two differ only on characters newer than its list.

export function slug(value: string, maintainCase = false): string {
  const cased = maintainCase ? value : value.toLowerCase()
  return cased.replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, '').replaceAll(' ', '-')
}
