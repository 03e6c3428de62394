/**
 * The CSS of `<void-search>`. It uses the theme's variables, and falls back to the system's colours. The element's size
 * is repeated in theme/page/search.css, which reserves its space until this module has run.
 */
export const SEARCH_STYLES = /* css */ `
:host {
  --text: var(--vmd-text, CanvasText);
  --muted: var(--vmd-text-muted, color-mix(in srgb, CanvasText 65%, Canvas));
  --accent: var(--vmd-link-hover, LinkText);
  --border: var(--vmd-border, color-mix(in srgb, CanvasText 20%, Canvas));
  --bg: var(--vmd-bg, Canvas);
  --soft: var(--vmd-bg-soft, color-mix(in srgb, CanvasText 4%, Canvas));
  display: inline-block;
  inline-size: 12rem;
  max-inline-size: 100%;
  block-size: 2.25rem;
  vertical-align: middle;
}
:host([hidden]) { display: none; }
* { box-sizing: border-box; }
button, input, kbd { font: inherit; }
button {
  border: 1px solid var(--border);
  border-radius: 0.5rem;
  background: var(--soft);
  color: var(--muted);
  cursor: pointer;
}
button:hover { border-color: var(--muted); color: var(--text); }
button:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }

[part='button'] {
  container-type: inline-size;
  display: flex;
  align-items: center;
  justify-content: center;
  gap: 0.5rem;
  inline-size: 100%;
  block-size: 100%;
  padding: 0 0.55rem;
  font-size: 0.875rem;
  white-space: nowrap;
}
.label { flex: 1; overflow: hidden; text-align: start; text-overflow: ellipsis; }
kbd::before { content: attr(data-keys); font-size: 0.75rem; }
@media (hover: none) { kbd { display: none; } }
@container (max-width: 8rem) { kbd { display: none; } }
@container (max-width: 4rem) { .label { display: none; } }

.icon { position: relative; flex: none; inline-size: 1rem; block-size: 1rem; }
.icon::before, .icon::after { content: ''; position: absolute; }
.icon::before { inset: 4% 22% 22% 4%; box-sizing: border-box; border: 0.1rem solid; border-radius: 50%; }
.icon::after { inset: 74% 0 auto 60%; border-top: 0.1rem solid; rotate: 45deg; }

dialog {
  inline-size: min(40rem, 100vw - 1.5rem);
  max-inline-size: none;
  max-block-size: min(40rem, 80dvh);
  margin: clamp(0.75rem, 10vw - 2rem, 10dvh) auto auto;
  padding: 0;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: 0.75rem;
  background: var(--bg);
  box-shadow: 0 24px 64px #0005;
  color: var(--text);
  font: 1rem / 1.5 var(--vmd-font-body, system-ui, sans-serif);
  text-align: start;
  white-space: normal;
}
dialog[open] { display: flex; flex-direction: column; }
dialog::backdrop { background: #0b0f1999; backdrop-filter: blur(2px); }
.field { display: flex; align-items: center; gap: 0.75rem; padding-inline: 1.1rem 0.75rem; color: var(--muted); }
.scope { display: flex; align-items: center; gap: 0.5rem; padding: 0 1.1rem 0.7rem; color: var(--muted); font-size: 0.8125rem; cursor: pointer; }
.scope[hidden] { display: none; }
.scope input { inline-size: 1rem; block-size: 1rem; margin: 0; accent-color: var(--accent); }
.place { display: block; overflow: hidden; color: var(--muted); font-size: 0.75rem; text-overflow: ellipsis; white-space: nowrap; }
.field:has(input:focus) .icon { color: var(--accent); }
.field input { flex: 1; min-inline-size: 0; padding: 0.95rem 0; border: 0; outline: 0; background: none; color: var(--text); }
input::placeholder { color: var(--muted); opacity: 1; }
.close { padding: 0.3rem 0.65rem; font-size: 0.8125rem; }

#results {
  padding: 0.5rem;
  overflow-y: auto;
  overscroll-behavior: contain;
  scroll-padding: 0.5rem;
  border-block-start: 1px solid var(--border);
  outline: 0;
}
a { display: block; padding: 0.55rem 0.65rem; border-radius: 0.5rem; color: inherit; text-decoration: none; }
a[aria-selected] { outline: 1px solid var(--accent); outline-offset: -1px; background: var(--soft); }
a[aria-selected] .title { color: var(--accent); }
.title, .excerpt { display: -webkit-box; overflow: hidden; overflow-wrap: anywhere; -webkit-box-orient: vertical; -webkit-line-clamp: 2; }
.title { font-weight: 600; }
.excerpt { color: var(--muted); font-size: 0.8125rem; -webkit-line-clamp: 3; }
.section { margin-inline-start: 1rem; padding-block: 0.35rem; font-size: 0.875rem; }
.section .title::before { content: '#' / ''; margin-inline-end: 0.4em; color: var(--muted); font-weight: 400; }
.section .excerpt { -webkit-line-clamp: 2; }
mark { background: none; color: var(--accent); font-weight: 600; }
[role='status'] { margin: 0; color: var(--muted); font-size: 0.8125rem; overflow-wrap: anywhere; }
[role='status']:not(:empty) { padding: 0.55rem 1.1rem; border-block-start: 1px solid var(--border); }
#results[hidden] + [role='status']:not(:empty) { padding-block: 1.75rem; font-size: 0.9375rem; text-align: center; }

@media print { :host { display: none; } }
`
