// The repository's own lock file would otherwise make its root this app's.
export default { turbopack: { root: import.meta.dirname } };
