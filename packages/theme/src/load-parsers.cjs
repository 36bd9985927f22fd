// Most apps read no theme file and no stylesheet, so the parsers are only loaded when one does.
exports.css = () => /** @type {typeof import('postcss').parse} */ (require('postcss/lib/parse'));
exports.toml = () => require('smol-toml').parse;
