declare module 'pdfjs-dist/build/pdf.worker.min.mjs' {
  interface Port {
    addEventListener(type: string, listener: (event: { data: object }) => void): void;
    postMessage(message: { action?: string; data?: unknown; chunk?: { argsArray: unknown[][][] } }): void;
  }
  export const WorkerMessageHandler: {
    setup(handler: { on(action: string, act: (data: object) => void): void }): void;
    createDocumentHandler(parameters: object, port: Port): void;
  };
}
