import setUpApp from '@void/md/runtime/vue/app'
import { createMounter } from '@void/md/runtime/vue/client'

export default createMounter(setUpApp)
