import 'highlight.js/styles/github-dark.css'
import 'katex/dist/katex.min.css'

export const metadata = {title: 'Tides', icons: 'data:,'}
export const viewport = {colorScheme: 'light dark'}

export default function Layout({children}) {
  return (
    <html lang="en">
      <body
        style={{
          maxWidth: '40rem',
          margin: 'auto',
          padding: '1rem',
          font: '1rem/1.5 sans-serif',
          background: 'Canvas'
        }}
      >
        <main>{children}</main>
      </body>
    </html>
  )
}
