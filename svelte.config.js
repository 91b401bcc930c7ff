import adapter from '@sveltejs/adapter-static';

/** @type {import('@sveltejs/kit').Config} */
export default {
  kit: {
    adapter: adapter(),
    // Relative, so that the same build works under any sub-path.
    paths: { relative: true },
    // The main page registers it. An embed does not, since that would download the whole site for one snippet.
    serviceWorker: { register: false },
  },
};
