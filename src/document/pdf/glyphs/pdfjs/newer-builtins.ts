function supply(owner: object, name: string, value: unknown): void {
  if (!(name in owner)) Object.defineProperty(owner, name, { value, writable: true, configurable: true });
}

/** What we make pdf.js call, and Node 20 lacks. Its "legacy" build brings far more, and takes twice as long to load. */
export function supplyNewerBuiltins(): void {
  supply(Promise, 'withResolvers', () => {
    const resolvers = {};
    const promise = new Promise((resolve, reject) => Object.assign(resolvers, { resolve, reject }));
    return { promise, ...resolvers };
  });
  supply(Promise, 'try', async (act: (...args: unknown[]) => unknown, ...args: unknown[]) => act(...args));
  supply(Uint8Array.prototype, 'toHex', function (this: Uint8Array) {
    return Array.from(this, (byte) => byte.toString(16).padStart(2, '0')).join('');
  });
}
