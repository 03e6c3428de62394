import type { MdPage } from '../model/page.ts'
import { missingPlugin } from './missing.ts'

/** Every Markdown page, sorted by path. */
const pages: MdPage[] = missingPlugin('@void/md/pages')

export default pages
