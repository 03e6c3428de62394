export { default } from '@void/md/runtime/react/server'
