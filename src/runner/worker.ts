import { ProgramConsole } from './console.ts';
import { MAIN_FILE, type Send } from './protocol.ts';

/** Runs one program that needs no page, in a worker that the frame has started. */
export function serveWorker(): void {
  onmessage = ({ data: code, ports: [port] }: MessageEvent<string>) => {
    onmessage = null;
    const send: Send = port.postMessage.bind(port);
    const output = new ProgramConsole(send);
    output.capture();
    output.reportUncaught();
    try {
      globalThis.eval(`${code}\n//# sourceURL=${MAIN_FILE}`);
      send({ kind: 'returned' });
    } catch (error) {
      output.fail('Uncaught', error);
    }
  };
}
