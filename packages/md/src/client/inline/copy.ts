// The copy button of code blocks. Minified, this script must stay within 300 bytes.
addEventListener('click', async (event) => {
  const button = event.target as HTMLElement
  if (button.matches('.copy:has(+.lang)')) {
    const lines = button.parentNode!.querySelectorAll('.line:not(.remove,.skip)')
    await navigator.clipboard.writeText(Array.from(lines, (line) => line.textContent).join('\n'))
    button.className = 'copy copied'
    setTimeout(() => (button.className = 'copy'), 2000)
  }
})
