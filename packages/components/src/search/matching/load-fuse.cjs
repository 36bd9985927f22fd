// Only a search that forgives typos needs it, so it is loaded when the first one does.
exports.fuse = () => require('fuse.js/basic');
