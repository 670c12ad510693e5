import { meterUnpacking } from './budget.ts';
import type { CoreDocument, Dict, Manager } from './core.ts';
import { supplyNewerBuiltins } from './newer-builtins.ts';

const VERSION = '5.6.205';

const options = () => ({
  ignoreErrors: true,
  isEvalSupported: false,
  useSystemFonts: false,
  useWasm: false,
  useWorkerFetch: false,
  isOffscreenCanvasSupported: false,
  isImageDecoderSupported: false,
});

// pdf.js exports none of its core's classes. This page passes a dictionary to an operator, and so hands us the core.
const KEY = `%PDF-1.4
1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
2 0 obj <</Type/Pages/Kids[3 0 R]/Count 1>> endobj
3 0 obj <</Type/Page/Parent 2 0 R/Contents 4 0 R/Hex 5 0 R/Brotli 6 0 R>> endobj
4 0 obj <</Length 20>> stream\n[<</Page 3 0 R>>] ri\nendstream endobj
5 0 obj <</Length 1/Filter/ASCIIHexDecode>> stream\n>\nendstream endobj
6 0 obj <</Length 1/Filter/BrotliDecode>> stream\n;\nendstream endobj
trailer <</Root 1 0 R>>`;

/** Inside a Web Worker, pdf.js takes that worker for its own and greets the page, which expects no such message. */
async function importQuietly() {
  const { postMessage } = globalThis;
  const allButGreeting = (...args: [{ sourceName?: string }]) =>
    args[0]?.sourceName === 'worker' || Reflect.apply(postMessage, globalThis, args);
  const isWorker = 'WorkerGlobalScope' in globalThis;
  if (isWorker) globalThis.postMessage = allButGreeting;
  try {
    return await import('pdfjs-dist/build/pdf.worker.min.mjs');
  } finally {
    if (isWorker) globalThis.postMessage = postMessage;
  }
}

async function load(): Promise<(bytes: Uint8Array) => CoreDocument> {
  supplyNewerBuiltins();
  const { WorkerMessageHandler } = await importQuietly();
  WorkerMessageHandler.setup({ on: (action, act) => action === 'configure' && act({ verbosity: 0 }) });
  const key = await new Promise<Dict>((resolve, reject) => {
    let send = (_message: object): void => {};
    WorkerMessageHandler.createDocumentHandler(
      { docId: 'key', apiVersion: VERSION, data: new TextEncoder().encode(KEY), evaluatorOptions: options() },
      {
        addEventListener(_, listener) {
          send = (message) => listener({ data: { targetName: 'key_worker', ...message } });
        },
        postMessage({ action, data, chunk }) {
          if (action === 'DocException') reject(data);
          if (action === 'GetDoc') send({ action: 'GetOperatorList', streamId: 1, data: { pageId: 0, intent: 0 } });
          if (chunk) resolve(chunk.argsArray[0][0][0] as Dict);
        },
      },
    );
    send({ action: 'Ready' });
  });
  const page = key.get('Page') as Dict;
  meterUnpacking(page.get('Hex') as object, page.get('Brotli') as object);
  const LocalManager = key.xref.pdfManager.constructor as new (parameters: object) => Manager;
  return (source) => new LocalManager({ source, docId: 'paper', evaluatorOptions: options() }).pdfDocument;
}

let loading: ReturnType<typeof load> | undefined;

/**
 * A document in pdf.js's core, in this thread. The public interface would decode every picture, copy every operator
 * between its two halves, load a native canvas, and keep the names of glyphs to itself.
 */
export async function coreDocument(bytes: Uint8Array): Promise<CoreDocument> {
  loading ??= load();
  // The core patches broken fonts in place, and a Buffer's slices would share the caller's memory.
  return (await loading)(new Uint8Array(bytes));
}
