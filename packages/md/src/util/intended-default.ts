/**
 * The default export that a package meant before it was compiled to CommonJS. Node gives the whole of `exports` in its
 * place, and code may have been written for that, so those properties can still be read from it.
 */
export function intendedDefault(exports: { __esModule?: boolean; default?: unknown } | undefined): unknown {
  const intended = exports?.__esModule ? exports.default : undefined
  if (!exports || Object(intended) !== intended) return exports
  return new Proxy(intended as object, {
    get: (target, key) => Reflect.get(Object.hasOwn(exports, key) ? exports : target, key),
  })
}
