import { useState, type ReactNode } from 'react'

interface Props {
  title: string
  open?: boolean
  children: ReactNode
  footer: ReactNode
}

export default function Panel({ title, open = false, children, footer }: Props) {
  const [isOpen, setOpen] = useState(open)
  return (
    <section className="panel">
      <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
        {title}
      </button>
      {isOpen && <div>{children}</div>}
      <footer>{footer}</footer>
    </section>
  )
}
