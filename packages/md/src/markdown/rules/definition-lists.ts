import deflist from 'markdown-it-deflist'
import type { Rule } from '../core/rule.ts'

export const definitionLists: Rule = (md) => void md.use(deflist)
