export const prerender = true;
export const ssr = false;
/** Makes each route a folder with an index.html, which every static host can serve. */
export const trailingSlash = 'always';
