// These packages ship no types, and the published ones describe markdown-it's classes, not markdown-exit's.

declare module 'markdown-it-container' {
  const plugin: (
    md: import('markdown-exit').MarkdownExit,
    name: string,
    options: { validate(params: string): boolean; render: import('markdown-exit').RenderRule },
  ) => void
  export default plugin
}

declare module 'markdown-it-deflist' {
  const plugin: import('markdown-exit').PluginSimple
  export default plugin
}

declare module 'markdown-it-footnote' {
  const plugin: import('markdown-exit').PluginSimple
  export default plugin
}

declare module 'markdown-it-emoji/lib/data/full.mjs' {
  const emoji: Record<string, string>
  export default emoji
}
