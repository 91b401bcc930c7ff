import { ensureChromium } from './browsers.ts';
import { runTool } from './setup-error.ts';

await runTool(async () => ensureChromium());
