// The layouts of one chain share a framework, so a layout for all pages would rule out the other three.
export { default } from '../react/layout.tsx'
