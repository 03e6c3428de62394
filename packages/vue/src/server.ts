import setUpApp from '@void/md/runtime/vue/app'
import { createRenderer } from '@void/md/runtime/vue/server'

export default createRenderer(setUpApp)
