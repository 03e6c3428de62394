export { default } from '@void/md/runtime/svelte/client'
