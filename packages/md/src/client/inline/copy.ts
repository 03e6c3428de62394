// The copy button of code blocks. Minified, this script must stay within 300 bytes.
addEventListener('click', async ({ target }) => {
  const button = target as HTMLButtonElement
  if (button.matches('.copy:has(+.lang)')) {
    const lines = button.parentNode!.querySelectorAll('.line:not(.remove,.skip)')
    // The button of a shell session has the commands as its value.
    await navigator.clipboard.writeText(button.value || [...lines].map((line) => line.textContent).join('\n'))
    button.className += ' copied'
    setTimeout(() => (button.className = 'copy'), 2000)
  }
})
