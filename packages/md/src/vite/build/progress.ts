import type { Project } from '../project/project.ts'

const PROGRESS_INTERVAL_MS = 80

/** Runs `render`, and meanwhile counts the rendered pages and resized images on one line of the terminal. */
export function withProgress<Result>(
  { vite, images }: Project,
  render: (onPage: (done: number, total: number) => void) => Promise<Result>,
): Promise<Result> {
  const visible = process.stdout.isTTY && !process.env.CI && (vite.logLevel ?? 'info') === 'info'
  const writeLine = (text: string): void => void (visible && process.stdout.write(`\r\u001b[2K${text}`))
  const counts = { 'rendering pages': '', 'resizing images': '' }
  let shownAt = 0
  const counter =
    (task: keyof typeof counts) =>
    (done: number, total: number): void => {
      counts[task] = `${task} (${done}/${total})`
      if (performance.now() - shownAt < PROGRESS_INTERVAL_MS) return
      shownAt = performance.now()
      writeLine(Object.values(counts).filter(Boolean).join(', '))
    }
  if (images) images.onProgress = counter('resizing images')
  return render(counter('rendering pages')).finally(() => writeLine(''))
}
