import type { MdPage } from '../model/page.ts'
import { missingPlugin } from './missing.ts'

/** Every Markdown page of the project, sorted by path. It can be imported only in code that Vite compiles. */
const pages: MdPage[] = missingPlugin('@void/md/pages')

export default pages
