// The object of all locales is made of this file and not of their index, so that a bundler can
// leave out those that a user of the index does not import.
export * from './locales/index.js'
