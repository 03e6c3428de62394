import type { Nav } from '../runtime/nav.ts'
import { missingPlugin } from './missing.ts'

export type { NavLink, NavNode } from '../runtime/nav.ts'

const nav: Nav = missingPlugin('@void/md/nav')

export const { tree, neighbours, breadcrumbs, withBase } = nav
