// Most apps show no diff, so the library is only loaded when one does.
exports.load = () => require('diff');
