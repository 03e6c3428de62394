import { crc32, deflateSync } from 'node:zlib'
import sharp from 'sharp'
import { expect, test } from 'vitest'
import { Images } from '../../src/links/images/images.ts'
import { project } from '../markdown/helpers.ts'
import { fakeSite } from '../site/fake-site.ts'

const noise = (width, height) =>
  sharp({
    create: {
      width,
      height,
      channels: 3,
      background: 'gray',
      noise: { type: 'gaussian', mean: 128, sigma: 30 },
    },
  })
const photo = await noise(900, 300).png().toBuffer()

async function build(markdown, files = {}, options = {}) {
  const site = fakeSite(
    { 'pages/index.md': markdown, 'pages/a.png': photo, ...files },
    { images: true, ...options },
  )
  const { output, diagnostics } = await site.build()
  const html = output['index.html'].replace(/-[\da-f]{8}\./g, '.')
  const made = Object.entries(output).filter(([name]) => /\d+w-/.test(name))
  return { html, images: html.match(/<img[^>]*>/g), made, output, diagnostics }
}

function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), data])
  const number = (value) => Buffer.from(value.toString(16).padStart(8, '0'), 'hex')
  return Buffer.concat([number(data.length), body, number(crc32(body))])
}

test('an image gets smaller files up to its own width, and only the first is not lazy', async () => {
  const { images, made } = await build('![a](a.png) ![b](/b.png)', { 'public/b.png': photo })
  const rest =
    'width="900" height="300" srcset="/assets/a-480w.webp 480w, /assets/a-800w.webp 800w, /assets/a-900w.webp 900w" sizes="(min-width: 900px) 900px, 100vw">'
  expect(images).toEqual([
    `<img src="/assets/a.png" alt="a" ${rest}`,
    `<img src="/b.png" alt="b" loading="lazy" ${rest.replaceAll('/a-', '/b-')}`,
  ])
  for (const [name, bytes] of made)
    expect(await sharp(bytes).metadata()).toMatchObject({
      format: 'webp',
      width: Number(/(\d+)w-/.exec(name)[1]),
    })
})

test('the options choose widths, formats and sizes, and `sizes` never changes how large an image is drawn', async () => {
  const images = { widths: [200, 100], formats: ['avif', 'webp'], quality: 40, sizes: '50vw' }
  const { html } = await build(
    '![](a.png)\n\n<img src="a.png" width="90" loading="eager">\n\n<img class="x" src="a.png">',
    {},
    { images },
  )
  const set = (format) => `srcset="/assets/a-100w.${format} 100w, /assets/a-200w.${format} 200w"`
  expect(html).toContain(
    `<picture><source type="image/avif" ${set('avif')} sizes="50vw"><img src="/assets/a.png" alt="" width="900" height="300" ${set('webp')} sizes="50vw"></picture>`,
  )
  expect(html).toContain(`width="90" loading="eager" ${set('webp')} sizes="(min-width: 90px) 90px, 100vw">`)
  expect(html).toContain(
    `class="x" src="/assets/a.png" loading="lazy" ${set('webp')} sizes="(min-width: 900px) 900px, 100vw">`,
  )
})

test('no file is larger than its source, which large screens then get', async () => {
  const source = await noise(900, 300).jpeg({ quality: 12 }).toBuffer()
  const { images, made } = await build(
    '![](c.jpg)',
    { 'pages/c.jpg': source },
    { images: { widths: [100, 900] } },
  )
  expect(images[0]).toContain('srcset="/assets/c-100w.webp 100w, /assets/c.jpg 900w"')
  expect(made.map(([, bytes]) => bytes.length < source.length)).toEqual([true])
})

test('a photo is turned as its EXIF says, and its metadata is published nowhere', async () => {
  const source = await noise(600, 200)
    .withExif({ IFD0: { Artist: 'private-name' } })
    .withMetadata({ orientation: 6 })
    .jpeg({ quality: 30 })
    .toBuffer()
  expect(source.includes('private-name')).toBe(true)
  const { images, made, output } = await build('![](c.jpg)', { 'pages/c.jpg': source })
  expect(images[0]).toContain('src="/assets/c-200w.webp" alt="" width="200" height="600"')
  expect(Object.keys(output).filter((name) => name.endsWith('.jpg'))).toEqual([])
  const [[, bytes]] = made
  const { width, height, exif } = await sharp(bytes).metadata()
  expect([width, height, exif, bytes.length < source.length]).toEqual([200, 600, undefined, true])
})

test.each(['png', 'webp'])('the size of a turned %s is that of its new files', async (format) => {
  const source = await noise(600, 200)
    .withMetadata({ orientation: 6 })
    .toFormat(format, { quality: 100 })
    .toBuffer()
  const { images } = await build(`![](c.${format})`, { [`pages/c.${format}`]: source })
  expect(images[0]).toContain('src="/assets/c-200w.webp" alt="" width="200" height="600"')
})

test('an image keeps its own `sizes`', async () => {
  const images = { widths: [100], formats: ['avif', 'webp'], sizes: '9vw' }
  const { html } = await build(`<img src="a.png" sizes='50vw"'>`, {}, { images })
  expect(html).toContain(
    `sizes="50vw&quot;"><img src="/assets/a.png" sizes='50vw"' width="900" height="300" srcset="/assets/a-100w.webp 100w">`,
  )
})

test('SVG, animations and the author’s own choices are left alone', async () => {
  const frames = await Promise.all([0, 1].map(() => noise(600, 40).png().toBuffer()))
  const files = {
    'pages/b.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="9"/>',
    'pages/c.gif': await sharp(frames, { join: { animated: true } })
      .gif()
      .toBuffer(),
    'pages/d.png': Buffer.concat([
      photo.subarray(0, 33),
      chunk('acTL', Buffer.from('0000000200000000', 'hex')),
      photo.subarray(33),
    ]),
  }
  const markdown =
    '![](b.svg) ![](c.gif) ![](d.png) <img src="a.png" srcset="a.png 2x"> <picture><img src="a.png"></picture> ![](https://example.org/e.png)'
  expect(await build(markdown, files)).toMatchObject({ made: [], diagnostics: [] })
})

test('a broken or absurdly large image is a warning at its line, and is published as it is', async () => {
  const header = Buffer.from(photo.subarray(16, 29))
  for (const offset of [0, 4]) header.writeUInt32BE(60_000, offset)
  const files = {
    'pages/cut.png': photo.subarray(0, 5000),
    'pages/huge.png': Buffer.concat([photo.subarray(0, 8), chunk('IHDR', header), photo.subarray(33)]),
    'pages/text.png': 'not an image',
  }
  const { diagnostics, images, made } = await build('![](cut.png)\n![](huge.png)\n![](text.png)', files)
  expect(diagnostics.map(({ severity, code, line }) => `${severity} ${code} ${line}`)).toEqual(
    [1, 2, 3].map((line) => `warning unreadable-image ${line}`),
  )
  expect([images.map((tag) => /src="(.*?)"/.exec(tag)[1]), made]).toEqual([
    ['/assets/cut.png', '/assets/huge.png', '/assets/text.png'],
    [],
  ])
})

test('a file that a page may not publish gets no smaller files either', async () => {
  const site = fakeSite(
    { 'pages/index.md': '![](../private/a.png)', 'private/a.png': photo },
    { images: true, html: false },
  )
  const { output, diagnostics } = await site.build()
  expect([diagnostics[0].code, Object.keys(output).filter((name) => name.startsWith('assets/'))]).toEqual([
    'file-refused',
    [],
  ])
})

const GPS = { IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 3230/100' } }
const located = (width, height) => noise(width, height).withExif(GPS).jpeg({ quality: 5 }).toBuffer()
const originalsIn = (output) => Object.keys(output).filter((name) => name.endsWith('.jpg'))

test.each([
  ['is taller than WebP allows', () => located(20, 17_000)],
  [
    'has spare bytes before a marker',
    async () => {
      const bytes = await located(300, 200)
      const scan = bytes.indexOf(Buffer.from('ffda', 'hex'))
      return Buffer.concat([bytes.subarray(0, scan), Buffer.from([1, 2, 3]), bytes.subarray(scan)])
    },
  ],
  ['no copy can be smaller than', () => located(600, 400)],
])('a photo with a place that %s is published without it', async (_, create) => {
  const { output, made, diagnostics } = await build('![](c.jpg)', { 'pages/c.jpg': await create() })
  expect([originalsIn(output), diagnostics, made.length > 0]).toEqual([[], [], true])
  for (const [, bytes] of made) expect((await sharp(bytes).metadata()).exif).toBeUndefined()
})

test('the frontmatter’s image is replaced only if it has metadata', async () => {
  const files = { 'pages/c.jpg': await located(300, 200), 'pages/b.md': '---\nimage: ./a.png\n---' }
  const { html, output, made } = await build('---\nimage: ./c.jpg\n---', files, {
    site: 'https://example.org',
  })
  expect(html).toContain('content="https://example.org/assets/c-300w.jpeg"')
  const { format, exif } = await sharp(made[0][1]).metadata()
  expect([made.length, format, exif]).toEqual([1, 'jpeg', undefined])
  expect(output['b.html']).toMatch(/content="https:\/\/example.org\/assets\/a-\w+\.png"/)
  expect(originalsIn(output)).toEqual([])
})

test('where a photo goes out with its place, the warning says so', async () => {
  const bytes = await located(300, 200)
  const files = { 'pages/c.jpg': bytes, 'public/d.jpg': bytes, 'pages/cut.jpg': bytes.subarray(0, -300) }
  const { diagnostics } = await build('[Full size](c.jpg)\n![](/d.jpg)\n![](cut.jpg)', files)
  expect(diagnostics.map(({ code, message }) => `${code} ${message.includes('GPS position')}`)).toEqual([
    'image-location true',
    'image-location true',
    'unreadable-image true',
  ])
})

test('a Display P3 photo keeps its colours', async () => {
  // The profile is put on after the conversion, so that this green lies outside sRGB.
  const green = { create: { width: 600, height: 400, channels: 3, background: '#00ff00' } }
  const { icc } = await sharp(await sharp(green).withIccProfile('p3').png().toBuffer()).metadata()
  const plain = await sharp(green).png({ compressionLevel: 0 }).toBuffer()
  const profile = chunk('iCCP', Buffer.concat([Buffer.from('P3\0\0'), deflateSync(icc)]))
  const source = Buffer.concat([plain.subarray(0, 33), profile, plain.subarray(33)])
  const { made } = await build('![](c.png)', { 'pages/c.png': source })
  const [[, bytes]] = made
  expect((await sharp(bytes).metadata()).icc).toEqual(icc)
  const [red, , blue] = await sharp(bytes, { ignoreIcc: true }).raw().toBuffer()
  expect(red + blue).toBeLessThan(10)
})

test('in dev, the frontmatter’s image is known to be broken once it has failed to load', async () => {
  const root = project({ 'cut.jpg': (await located(300, 200)).subarray(0, -300) })
  const images = new Images(
    { root, packageFolders: [], building: false, options: { images: true } },
    undefined,
  )
  const plan = () => images.plan(`${root}/cut.jpg`, 'content', true)
  await (await plan()).variants[0].make()
  expect(await plan()).toEqual({ fault: expect.any(String) })
})
