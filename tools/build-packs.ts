import { buildPacks } from './packs/index.ts';
import { runTool } from './setup-error.ts';

await runTool(buildPacks);
