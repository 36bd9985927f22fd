// When an ES module imports CommonJS, Node scans all of its source for exports: both of its builds, in React's case. For
// the reconciler that takes about 80 ms, and for React 15. The build has the entry points get React from here too.
module.exports = {
  loadReact: () => require('react'),
  loadJsxRuntime: () => require('react/jsx-runtime'),
  loadReconciler: () => require('react-reconciler'),
};
