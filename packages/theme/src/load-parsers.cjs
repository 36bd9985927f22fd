// Most apps read no theme file and no stylesheet, so the parsers are only loaded when one does.
exports.css = () => require('postcss/lib/parse');
exports.toml = () => require('smol-toml').parse;
