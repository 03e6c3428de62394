import { useRouter } from '@void/solid'
import Counter from '../../components/solid/Counter.tsx' with { island: 'visible' }

export default function Page() {
  const { path } = useRouter()
  return (
    <>
      <h1>A component page</h1>
      <p>
        This is <code>component.island.tsx</code>, served at <code>{path()}</code>. It is static HTML, all but
        its island.
      </p>
      <Counter label="Clicks" />
    </>
  )
}
