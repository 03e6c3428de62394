import type { Head, HeadList } from './render/head/parse.ts'
import type { Context } from './render/http/context.ts'

export type { Context, Head }

type Loader<Result> = (c: Context) => Result | Promise<Result>

/**
 * Types a `loader`. What it returns becomes the props of the page and its layouts, and `data` in Markdown. On a page
 * that is rendered on demand, it may return a `Response` instead.
 */
export function defineHandler<Data extends object>(loader: Loader<Data>): Loader<Data>
export function defineHandler<Data extends object>(loader: Loader<Data | Response>): Loader<Data | Response>
export function defineHandler(loader: Loader<object>): Loader<object> {
  return loader
}

/** Types a `head`, which gets the loader's data. */
export function defineHead<Data = Record<string, unknown>>(
  head: (c: Context, data: Data) => Head | HeadList | undefined | Promise<Head | HeadList | undefined>,
): (c: Context, data: Data) => Head | HeadList | undefined | Promise<Head | HeadList | undefined> {
  return head
}

/** The props that a loader gives: `InferProps<typeof loader>`. */
export type InferProps<Handler extends (c: Context) => unknown> = Exclude<
  Awaited<ReturnType<Handler>>,
  Response
>
