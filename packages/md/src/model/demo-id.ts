// A demo is a module with the name of a file that does not exist. It lies beside its Markdown, so that its imports
// resolve from there, and has its framework's suffix, so that the framework's plugin compiles it.

export const DEMO_SUFFIX = /\.void-demo-[\w-]+(?:\.([a-z][a-z\d-]*))?\.\w+(?=\?|$)/

/** `key` tells the demos of one file apart. `framework` is the one that the author has named. */
export function demoId(file: string, key: string, suffix: string, framework?: string): string {
  return `${file}.void-demo-${key}${framework ? `.${framework}` : ''}.${suffix}`
}

/** The file that a module was written in. A demo has the same lines as that. */
export function writtenIn(id: string): string {
  return id.replace(DEMO_SUFFIX, '')
}

/** Matches the demos that name this framework. */
export function demosOf(framework: string): RegExp {
  return new RegExp(String.raw`\.void-demo-[\w-]+\.${framework}\.\w+$`)
}
