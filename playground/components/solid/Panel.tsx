import { createSignal, Show, type JSX, type ParentProps } from 'solid-js'

export default function Panel(props: ParentProps<{ title: string; open?: boolean; footer: JSX.Element }>) {
  const [isOpen, setOpen] = createSignal(props.open ?? false)
  return (
    <section class="panel">
      <button aria-expanded={isOpen()} onClick={() => setOpen(!isOpen())}>
        {props.title}
      </button>
      <Show when={isOpen()}>
        <div>{props.children}</div>
      </Show>
      <footer>{props.footer}</footer>
    </section>
  )
}
