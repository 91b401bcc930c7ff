/** The npm packages that come with Rosin. Each is packed as the classic script that its authors publish. */

export interface NpmPackage {
  /** What programs import. */
  readonly specifier: string;
  readonly version: string;
  /** The variable that the script defines. */
  readonly global: string;
  /** The script's path in node_modules. */
  readonly script: string;
  readonly needs: readonly string[];
}

/** What a package's pack holds, as JSON. */
export interface NpmPack {
  readonly script: string;
  readonly exports: readonly string[];
}

/** Each comes after those that it needs. */
export const NPM_PACKAGES: readonly NpmPackage[] = [
  { specifier: 'react', version: '17.0.2', global: 'React', script: 'react/umd/react.production.min.js', needs: [] },
  {
    specifier: 'react-dom',
    version: '17.0.2',
    global: 'ReactDOM',
    script: 'react-dom/umd/react-dom.production.min.js',
    needs: ['react'],
  },
  {
    specifier: 'react-dom/server',
    version: '17.0.2',
    global: 'ReactDOMServer',
    script: 'react-dom/umd/react-dom-server.browser.production.min.js',
    needs: ['react'],
  },
  { specifier: 'redux', version: '4.2.1', global: 'Redux', script: 'redux/dist/redux.min.js', needs: [] },
  {
    specifier: 'react-redux',
    version: '7.2.9',
    global: 'ReactRedux',
    script: 'react-redux/dist/react-redux.min.js',
    needs: ['react', 'react-dom', 'redux'],
  },
];

export function npmPackName(specifier: string): string {
  return `npm-${specifier.replace('/', '-')}`;
}
