/**
 * Finds `./a.ts` where the source says `./a.js`. Jest remembers what a resolver has found, whereas a rule in
 * `moduleNameMapper` is looked up again for each import in each test file.
 */
module.exports = (path, options) => options.defaultResolver(path.replace(/^(\.{1,2}\/.*)\.js$/, '$1'), options);
