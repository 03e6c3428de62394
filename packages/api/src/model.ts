// What `reader/` finds in source code. The rest of the package knows only these types, and not the compiler.

/** A row of an item's table: a parameter, a property or an enum member. */
export interface Row {
  name: string
  /** A type, or an enum member's value. */
  type: string
  isOptional: boolean
  default?: string
  /** Markdown, like every text of an `Item`. */
  description: string
}

export type Table = { kind: 'Parameters' | 'Properties' | 'Members'; rows: Row[] }

/** An export, or a member of one. Each item becomes a section of a page. */
export interface Item {
  /** A member's name starts with its owner's: `Queue.push`. */
  name: string
  /** Identifies the item across all pages: `src/queue.ts#Queue.push`. */
  anchor: string
  /** Set for a re-export: the anchor of the original. */
  original?: string
  signatures: string[]
  deprecated?: string
  description: string
  table?: Table
  returns?: { type: string; description: string }
  throws: string[]
  examples: string[]
  /** The text of the `@preserve` tag, which is copied into a keep zone once. */
  seed?: string
  members: Item[]
  /** Finds the anchor of a name that is used in this item's comment or types. */
  resolve(name: string): string | undefined
}

export interface Module {
  /** The file's path, relative to the working folder, with forward slashes. */
  source: string
  items: Item[]
}

/** Reads the exports of these files. Throws an `InputError` for a syntax error or a bad tsconfig. */
export type Reader = (sources: string[]) => Module[]
