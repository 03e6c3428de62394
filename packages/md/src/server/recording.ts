// A server has no disk. So a build rehearses each page that is rendered on demand, and notes the answer to all that
// rendering asks of the site. The server then renders with the same code, from those answers.
import { addBase } from '../islands/route.ts'
import type { PageImport } from '../model/page.ts'
import type { RenderSources } from '../render/sources.ts'

/** The answers, by topic and then by what was asked. */
export type Recording = Map<string, Map<string, unknown>>

/** `find` gives the answer in a build. `otherwise` is for a server that is asked something new. */
export type Ask = <Result>(
  topic: string,
  key: string,
  find: (site: RenderSources) => Result,
  otherwise?: () => Result,
) => Result

type Recorded = 'ids' | 'content' | 'assets' | 'links'

/** The sources of a page, with every question put to `ask`. A recorded promise comes back as its value. */
export function askingSources(ask: Ask, rest: Omit<RenderSources, Recorded>): RenderSources {
  const fixedId = (name: 'diagrams' | 'search' | 'theme'): string => ask('id', name, ({ ids }) => ids[name])
  const importKey = ({ file, name, source }: PageImport): string => `${file}\0${name}\0${source}`
  return {
    ...rest,
    ids: {
      component: async (imported) =>
        ask('component', importKey(imported), ({ ids }) => ids.component(imported)),
      compound: (members) => ask('component', JSON.stringify(members), ({ ids }) => ids.compound(members)),
      file: (file) => ask('component', file, ({ ids }) => ids.file(file)),
      value: async (imported) => ask('value', importKey(imported), ({ ids }) => ids.value(imported)),
      clientScript: (file, page) => ask('script', file, ({ ids }) => ids.clientScript(file, page)),
      running: (file) => ask('id', file, ({ ids }) => ids.running(file)),
      diagrams: fixedId('diagrams'),
      search: fixedId('search'),
      theme: fixedId('theme'),
    },
    content: {
      compile: async (file) => ask('page', file, ({ content }) => content.compile(file)),
      locate: (file) => ({ file, line: 1 }),
      stylesheet: async () => ask('stylesheet', '', ({ content }) => content.stylesheet()),
      scriptsFor: (features) => ask('inline', features.join(), ({ content }) => content.scriptsFor(features)),
    },
    assets: {
      textUrl: (name, text) =>
        ask(
          `text ${name}`,
          text,
          ({ assets }) => assets.textUrl(name, text),
          () => `data:,${encodeURIComponent(text)}`,
        ),
      loaderUrl: () => ask('loader', '', ({ assets }) => assets.loaderUrl()),
    },
    links: {
      prepare: async (body) => ask('prepare', '', ({ links }) => links.prepare(body)),
      url: (hole, path) =>
        ask(
          `${hole.role} ${hole.file}`,
          `${hole.optional} ${hole.untrusted} ${hole.isResponsive} ${hole.url}`,
          ({ links }) => links.url(hole, path),
          () => addBase(hole.url, rest.config),
        ),
      size: (hole, inTree) =>
        ask(`size ${inTree}`, JSON.stringify(hole), ({ links }) => links.size(hole, inTree)),
      imageSize: (url, from) =>
        ask(
          `image ${from}`,
          url,
          ({ links }) => links.imageSize(url, from),
          () => undefined,
        ),
      bundledFile: (hole) =>
        hole.role === 'link' || hole.role === 'media'
          ? undefined
          : ask(`bundled ${hole.file}`, hole.url, ({ links }) => links.bundledFile(hole)),
      // Such a URL may be a visitor's text, and nothing can be published by now.
      replaceFileUrls: (html) => html,
    },
  }
}

export function record(recording: Recording, site: RenderSources): Ask {
  return (topic, key, find) => {
    const answers = recording.get(topic) ?? new Map<string, unknown>()
    recording.set(topic, answers)
    const answer = find(site)
    // Whoever asked gets the rejection.
    if (answer instanceof Promise)
      answer.then(
        (value) => answers.set(key, value),
        () => {},
      )
    else answers.set(key, answer)
    return answer
  }
}

export function replay(recording: Recording): Ask {
  return (topic, key, _find, otherwise) => {
    const answers = recording.get(topic)
    if (answers?.has(key)) return answers.get(key) as never
    if (otherwise) return otherwise()
    throw new Error(`The build has left the server no ${topic} for ${key}.`)
  }
}
