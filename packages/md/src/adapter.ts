// For a framework adapter's Vite plugin. What its renderer and mounter need is in `adapter-runtime.ts`.
export {
  adapterPlugin,
  adaptersIn,
  checkAdapterOptions,
  type AdapterOptions,
  type FileOptions,
} from './frameworks/adapters.ts'
export { frameworksFor as adaptersFor } from './frameworks/choose.ts'
export { frameworkPlugin, type FrameworkDescriptor } from './frameworks/plugins.ts'
// `rule` is the name under which released adapters import it.
export { optionType, optionType as rule } from './util/validate.ts'
