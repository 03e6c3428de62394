// The helpers that give types to a page's loader file (`.server.ts`).
import type { Head, HeadList } from './render/head/parse.ts'
import type { Context } from './render/http/context.ts'

export type { Context, Head }

type Loader<Result> = (c: Context) => Result | Promise<Result>

/**
 * Gives types to the `loader` that a page's `.server.ts` file exports. The object that the loader returns becomes the
 * props of the page and its layouts, and `data` in Markdown.
 */
export function defineHandler<Data extends object>(loader: Loader<Data>): Loader<Data>
/** Gives types to a `loader` that may return a `Response`, which only a page that is rendered on demand can do. */
export function defineHandler<Data extends object>(loader: Loader<Data | Response>): Loader<Data | Response>
export function defineHandler(loader: Loader<object>): Loader<object> {
  return loader
}

/** Gives types to the `head` that a page's `.server.ts` file exports. It is called with the loader's data. */
export function defineHead<Data = Record<string, unknown>>(
  head: (c: Context, data: Data) => Head | HeadList | undefined | Promise<Head | HeadList | undefined>,
): (c: Context, data: Data) => Head | HeadList | undefined | Promise<Head | HeadList | undefined> {
  return head
}

/** The type of the props that a page gets from its loader: `InferProps<typeof loader>`. */
export type InferProps<Handler extends (c: Context) => unknown> = Exclude<
  Awaited<ReturnType<Handler>>,
  Response
>
