// Importing the reconciler from an ES module makes Node scan all its source for exports, which takes about 80 ms.
module.exports = () => require('react-reconciler');
