// The built server has no disk. So a build makes a dry run of each page that is rendered on demand, and records the
// results of the `RenderSources` calls that need a disk. The server renders with the same code, and replays them.
import { addBase } from '../islands/route.ts'
import type { PageImport } from '../model/page.ts'
import type { RenderSources } from '../render/sources.ts'

/** The recorded results, by topic and then by the call's key. */
export type Recording = Map<string, Map<string, unknown>>

/** Records or replays one call. A build runs `find`. The server runs `otherwise` if the call was not recorded. */
export type Interceptor = <Result>(
  topic: string,
  key: string,
  find: (site: RenderSources) => Result,
  otherwise?: () => Result,
) => Result

/** The key under which the recording maps each `file:` URL in the server's code to the URL of the published file. */
export const FILE_URLS = 'file'

type Recorded = 'ids' | 'content' | 'assets' | 'links'

/**
 * Makes sources whose `ids`, `content`, `assets` and `links` get their results from `intercept`. A promise is recorded
 * as its value, so a function that must return one is `async` here.
 */
export function interceptedSources(
  intercept: Interceptor,
  rest: Omit<RenderSources, Recorded>,
): RenderSources {
  const fixedId = (name: 'diagrams' | 'search' | 'theme'): string =>
    intercept('id', name, ({ ids }) => ids[name])
  const importKey = ({ file, name, source }: PageImport): string => `${file}\0${name}\0${source}`
  return {
    ...rest,
    ids: {
      component: async (imported) =>
        intercept('component', importKey(imported), ({ ids }) => ids.component(imported)),
      compound: (members) =>
        intercept('component', JSON.stringify(members), ({ ids }) => ids.compound(members)),
      file: (file) => intercept('component', file, ({ ids }) => ids.file(file)),
      value: async (imported) => intercept('value', importKey(imported), ({ ids }) => ids.value(imported)),
      clientScript: (file, page) => intercept('script', file, ({ ids }) => ids.clientScript(file, page)),
      importOnly: (file) => intercept('id', file, ({ ids }) => ids.importOnly(file)),
      diagrams: fixedId('diagrams'),
      search: fixedId('search'),
      theme: fixedId('theme'),
    },
    content: {
      compile: async (file) => intercept('page', file, ({ content }) => content.compile(file)),
      locate: (file) => ({ file, line: 1 }),
      stylesheet: async () => intercept('stylesheet', '', ({ content }) => content.stylesheet()),
      scriptsFor: (features) =>
        intercept('inline', features.join(), ({ content }) => content.scriptsFor(features)),
    },
    assets: {
      textUrl: (name, text) =>
        intercept(
          `text ${name}`,
          text,
          ({ assets }) => assets.textUrl(name, text),
          () => `data:,${encodeURIComponent(text)}`,
        ),
      loaderUrl: () => intercept('loader', '', ({ assets }) => assets.loaderUrl()),
    },
    links: {
      prepare: async (body) => intercept('prepare', '', ({ links }) => links.prepare(body)),
      url: (hole, path) =>
        intercept(
          `${hole.role} ${hole.file}`,
          `${hole.optional} ${hole.untrusted} ${hole.isResponsive} ${hole.isSharingImage} ${hole.url}`,
          ({ links }) => links.url(hole, path),
          () => addBase(hole.url, rest.config),
        ),
      size: (hole, inTree) =>
        intercept(`size ${inTree}`, JSON.stringify(hole), ({ links }) => links.size(hole, inTree)),
      imageSize: (url, from) =>
        intercept(
          `image ${from}`,
          url,
          ({ links }) => links.imageSize(url, from),
          () => undefined,
        ),
      bundledFile: (hole) =>
        hole.role === 'link' || hole.role === 'media'
          ? undefined
          : intercept(`bundled ${hole.file}`, hole.url, ({ links }) => links.bundledFile(hole)),
      // On the server a `file:` URL may come from a visitor, so only those that the build has published are replaced.
      replaceFileUrls: (html) =>
        html.replace(/file:\/\/\/void-md\/[^\s"'<>&#?\\,)]+/g, (url) =>
          intercept(
            FILE_URLS,
            url,
            () => url,
            () => url,
          ),
        ),
    },
  }
}

export function record(recording: Recording, site: RenderSources): Interceptor {
  return (topic, key, find) => {
    const answers = recording.get(topic) ?? new Map<string, unknown>()
    recording.set(topic, answers)
    const answer = find(site)
    // A rejection is not recorded. The caller gets the same promise, and handles it.
    if (answer instanceof Promise) answer.then((value) => answers.set(key, value)).catch(() => {})
    else answers.set(key, answer)
    return answer
  }
}

export function replay(recording: Recording): Interceptor {
  return (topic, key, _find, otherwise) => {
    const answers = recording.get(topic)
    if (answers?.has(key)) return answers.get(key) as never
    if (otherwise) return otherwise()
    throw new Error(`The build has left the server no ${topic} for ${key}.`)
  }
}
