export { default } from '@void/md/runtime/solid/client'
