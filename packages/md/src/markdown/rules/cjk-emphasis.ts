import type { PluginSimple } from 'markdown-exit'
import cjkFriendly from 'markdown-it-cjk-friendly'
import type { Rule } from '../core/rule.ts'

/** `**重要。**次に` is bold, although no space follows the punctuation. */
export const cjkEmphasis: Rule = (md) => void md.use(cjkFriendly as unknown as PluginSimple)
