import { useState } from 'react'

export default function Counter({ label, start = 0 }: { label: string; start?: number }) {
  const [count, setCount] = useState(start)
  return (
    <button className="counter" onClick={() => setCount(count + 1)}>
      {label}: {count}
    </button>
  )
}
