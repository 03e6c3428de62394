/**
 * Gives `exports.default` of an ES module that was compiled to CommonJS, where Node would give all of `exports`. Some
 * code is written for Node's answer, so the properties of `exports` can still be read from the result.
 */
export function intendedDefault(exports: { __esModule?: boolean; default?: unknown } | undefined): unknown {
  const intended = exports?.__esModule ? exports.default : undefined
  if (!exports || Object(intended) !== intended) return exports
  return new Proxy(intended as object, {
    get: (target, key) => Reflect.get(Object.hasOwn(exports, key) ? exports : target, key),
  })
}
