/** Every rule in `components.css` needs one of these classes, so a page that has none does not link that file. */
export const COMPONENT_CLASSES = [
  'tabs',
  ...'card check embed endpoint facts field fold folds frame grid hero inline-icon keys split step steps tooltip tree update'
    .split(' ')
    .map((name) => `vd-${name}`),
]
