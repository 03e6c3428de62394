// A demo is a module with the name of a file that does not exist. It lies beside its Markdown, so that its imports
// resolve from there, and has its framework's suffix, so that the framework's plugin compiles it.

const ANY_SUFFIX = /\.void-demo-[\w-]+(?:\.([a-z][a-z\d-]*))?\.\w+/g

export const DEMO_SUFFIX: RegExp = new RegExp(String.raw`${ANY_SUFFIX.source}(?=\?|$)`)

/** The part of an id that tells the demos of one file apart. */
export const DEMO_KEY = /(?<=\.void-demo-)[\w-]+/

/** `key` tells the demos of one file apart. `framework` is the one that the author has named. */
export function demoId(file: string, key: string, suffix: string, framework?: string): string {
  return `${file}.void-demo-${key}${framework ? `.${framework}` : ''}.${suffix}`
}

/** The file in which a module's code was written: for a demo, its Markdown file, whose line numbers it keeps. */
export function writtenIn(id: string): string {
  return id.replace(DEMO_SUFFIX, '')
}

/** A pattern for the ids of the demos that are marked `framework=<this name>`. */
export function demoIdPattern(framework: string): RegExp {
  return new RegExp(String.raw`\.void-demo-[\w-]+\.${framework}\.\w+$`)
}

/** Names the Markdown file in a compiler's message, in place of each demo's module. */
export function withoutDemoNames(message: string): string {
  return message.replace(ANY_SUFFIX, '')
}
