// The type of the theme's stylesheets, which are imported for their effect alone.
// oxlint-disable-next-line unicorn/require-module-specifiers
export {}
