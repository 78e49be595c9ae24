import Link from 'next/link'
import chapters from 'remark-numbering/next/outline'

export default function BookLayout({children}) {
  return (
    <>
      <nav id="chapters" aria-label="Chapters">
        <ul>
          {chapters.map(({href, number, title}) => (
            <li key={href}>
              <Link href={href}>
                {number} {title}
              </Link>
            </li>
          ))}
        </ul>
      </nav>
      {children}
    </>
  )
}
