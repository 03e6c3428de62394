// Markers that tags leave in a page's HTML. The frame replaces them, since it knows the other pages and the layout.

export const SECTIONS = '<!--vd-sections-->'
export const EXAMPLE_START = '<!--vd-example-->'
export const EXAMPLE_END = '<!--/vd-example-->'
