export const book = {root: 'src/content', chapters: ['book/*'], href: '/{path}/'}
