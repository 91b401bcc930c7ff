/** A failure that the user can mend. Its message says how, so it is printed without a stack trace. */
export class SetupError extends Error {}

export async function runTool(main: () => Promise<unknown>): Promise<void> {
  try {
    await main();
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    console.error(`error: ${error.message}`);
    process.exitCode = 1;
  }
}
