// Bundled into one classic script, which is the frame's only content and also the source of its worker.
import { serveFrame } from './frame.ts';
import { serveWorker } from './worker.ts';

if (typeof document === 'undefined') serveWorker();
else serveFrame(document.currentScript?.textContent ?? '');
