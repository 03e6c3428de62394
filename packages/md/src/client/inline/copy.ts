// The copy button of code blocks. Minified, this script must stay within 300 bytes.
addEventListener('click', async (event) => {
  const button = event.target as HTMLButtonElement
  if (button.matches('.copy:has(+.lang)')) {
    await navigator.clipboard.writeText(
      // The button of a shell session has the commands as its value.
      button.value ||
        [...button.parentNode!.querySelectorAll('.line:not(.remove,.skip)')]
          .map((line) => line.textContent)
          .join('\n'),
    )
    button.className = 'copy copied'
    setTimeout(() => (button.className = 'copy'), 2000)
  }
})
