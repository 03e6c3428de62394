export const site = { title: 'My docs' }
