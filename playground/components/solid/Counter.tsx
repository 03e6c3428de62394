import { createSignal } from 'solid-js'

export default function Counter(props: { label: string; start?: number }) {
  const [count, setCount] = createSignal(props.start ?? 0)
  return (
    <button class="counter" onClick={() => setCount(count() + 1)}>
      {props.label}: {count()}
    </button>
  )
}
