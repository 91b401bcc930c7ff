declare module 'virtual:runner' {
  const source: string;
  export default source;
}

declare module 'virtual:pack-manifest' {
  const manifest: import('./packs/manifest.ts').Manifest;
  export default manifest;
}
