export function isRunning(pid: number): boolean {
  try {
    // Signal 0 is not delivered: it only asks whether the process exists.
    return process.kill(pid, 0)
  } catch (error) {
    // EPERM means that the process exists and belongs to another user.
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}
