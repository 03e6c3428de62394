// What the compiler leaves in a page's HTML for the frame, which knows the other pages and the layout.

export const SECTIONS = '<!--vd-sections-->'
export const EXAMPLE_START = '<!--vd-example-->'
export const EXAMPLE_END = '<!--/vd-example-->'
