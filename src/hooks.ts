import type { Reroute } from '@sveltejs/kit';

/** Some static hosts serve a folder only by the name of its index file. */
export const reroute: Reroute = ({ url }) => url.pathname.replace(/\/index\.html$/, '/');
