// Bundles for the edge and for browsers do without the loader, which would add 2 KB gzipped.
// Only the checked build of the matcher can abort, and that runs on Node.

export function instantiate(module: WebAssembly.Module): WebAssembly.Instance {
  return new WebAssembly.Instance(module);
}
