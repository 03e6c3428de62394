import { watchIslands } from '../islands/watch.ts'

// Mounts a page's islands. An entry that starts with # belongs to an imported `.md` file, which mounts it itself.
watchIslands(document.body, (entry) => (entry.startsWith('#') ? undefined : () => import(entry)))
