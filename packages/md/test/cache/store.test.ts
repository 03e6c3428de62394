import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { hash } from '../../src/cache/hash.ts'
import { openStore } from '../../src/cache/store.ts'

let root, directory
beforeEach(() => {
  root = fs.mkdtempSync(join(tmpdir(), 'void-md-store-'))
  directory = join(root, 'cache')
})
afterEach(() => {
  vi.restoreAllMocks()
  syncBuiltinESMExports()
  fs.rmSync(root, { recursive: true })
})

function build(action) {
  const store = openStore(directory)
  const result = action(store)
  store.close()
  return result
}
const save = (values) =>
  build((store) => Object.entries(values).forEach(([key, value]) => store.set(key, value)))
const load = (...keys) => build((store) => keys.map((key) => store.get(key)))
const files = () => fs.readdirSync(directory).map((name) => join(directory, name))
const bytesOnDisk = () => files().reduce((sum, file) => sum + fs.statSync(file).size, 0)

function failWith(code, method) {
  vi.spyOn(fs, method).mockImplementation(() => {
    throw Object.assign(new Error(code), { code })
  })
  syncBuiltinESMExports()
}

test('a hash depends on where its parts end, and not on their type', () => {
  expect(hash('ab', 'c')).not.toBe(hash('a', 'bc'))
  expect(hash('é')).toBe(hash(Buffer.from('é')))
})

test('values are there at once and in the next build, and the last one set wins', () => {
  build((store) => {
    store.set('a', 'first')
    expect(store.get('a')).toBe('first')
    store.set('"\n', '日本語 😀')
    store.set('empty', '')
  })
  save({ a: 'second' })
  expect(load('a', '"\n', 'empty', 'other')).toEqual(['second', '日本語 😀', '', undefined])
})

test('a build that sets nothing writes nothing', () => {
  load('a')
  expect(fs.existsSync(directory)).toBe(false)
})

test('a closed store misses, and can be closed again', () => {
  const store = openStore(directory)
  store.set('a', '1')
  store.close()
  store.set('b', '2')
  expect(store.get('a')).toBeUndefined()
  store.close()
  expect(load('a', 'b')).toEqual(['1', undefined])
})

test('a file that is cut off or garbled anywhere gives misses, and heals', () => {
  const values = { a: 'alpha', b: 'beta' }
  save(values)
  const [file] = files()
  const whole = fs.readFileSync(file)
  const damaged = [...whole.keys()].flatMap((index) => [
    whole.subarray(0, index),
    whole.map((byte, at) => (at === index ? byte ^ 1 : byte)),
  ])
  for (const bytes of [...damaged, Buffer.alloc(whole.length)]) {
    files().forEach((path) => fs.rmSync(path))
    fs.writeFileSync(file, bytes)
    expect([
      [undefined, undefined],
      ['alpha', undefined],
      [undefined, 'beta'],
    ]).toContainEqual(load('a', 'b'))
    save(values)
    expect(load('a', 'b')).toEqual(['alpha', 'beta'])
  }
})

test('builds that overlap never read a wrong value, and keep what each set', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(2), fc.nat(40), fc.boolean()), { minLength: 60 }), (steps) => {
      fs.rmSync(directory, { recursive: true, force: true })
      const stores = [0, 1, 2].map(() => openStore(directory))
      for (const [which, key, restart] of steps) {
        expect([undefined, `value ${key}`]).toContain(stores[which].get(`${key}`))
        stores[which].set(`${key}`, `value ${key}`)
        if (!restart) continue
        stores[which].close()
        stores[which] = openStore(directory)
      }
      stores.forEach((store) => store.close())
      expect(load(...steps.map(([, key]) => `${key}`))).toEqual(steps.map(([, key]) => `value ${key}`))
    }),
    { seed: 5, numRuns: 15 },
  )
})

test('a killed build leaves earlier values, and the next one clears its draft away', () => {
  save({ a: '1' })
  const script = `
    const { openStore } = await import(${JSON.stringify(new URL('../../dist/cache/store.js', import.meta.url))})
    openStore(process.argv[1]).set('b', '2')
    process.kill(process.pid, 'SIGKILL')`
  spawnSync(process.execPath, ['--input-type=module', '-e', script, directory])
  expect(files()).toHaveLength(2)
  expect(load('a', 'b')).toEqual(['1', undefined])
  expect(files()).toHaveLength(1)
})

test('a path that is a file means no caching', () => {
  fs.writeFileSync(directory, 'mine')
  save({ a: '1' })
  expect(load('a')).toEqual([undefined])
  expect(fs.readFileSync(directory, 'utf8')).toBe('mine')
})

// File modes do not stop root, and mean little on Windows, so the refusals are staged.
test.each([
  ['EROFS', 'mkdirSync'],
  ['ENOSPC', 'writeFileSync'],
  ['EPERM', 'renameSync'],
])('after %s from %s, earlier values are still read', (code, method) => {
  save({ a: '1' })
  failWith(code, method)
  save({ b: '2' })
  expect(load('a', 'b')).toEqual(['1', undefined])
  expect(files()).toHaveLength(1)
})

test('many small builds make few files and lose nothing', () => {
  const keys = Array.from({ length: 60 }, (_, index) => `${index}`)
  for (const key of keys) save({ [key]: key })
  expect(files().length).toBeLessThanOrEqual(12)
  expect(load(...keys)).toEqual(keys)
})

test('over many changes of options the size is bounded, and what is in use stays', () => {
  const large = 'x'.repeat(4 * 2 ** 20)
  save({ used: 'kept' })
  for (let round = 0; round < 25; round++) {
    build((store) => {
      expect(store.get('used')).toBe('kept')
      store.set(`${round}`, large)
    })
    expect(bytesOnDisk()).toBeLessThan(33 * 2 ** 20)
  }
  expect(load('0', '24').map((value) => value?.length)).toEqual([undefined, large.length])
})

test('a small build does not evict a large one', () => {
  save({ large: 'x'.repeat(40 * 2 ** 20) })
  save({ small: 'y' })
  expect(load('large')[0]).toHaveLength(40 * 2 ** 20)
})
