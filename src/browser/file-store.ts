// Files are too large for local storage, so they are kept in IndexedDB. A browser may allow neither.
import { siteRoot } from './dom.ts';

/** The paper in the workbench, and files on their way there from the home page. */
type Shelf = 'paper' | 'arriving';

const STORE = 'files';

function inStore<Result>(act: (store: IDBObjectStore) => IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open(`epiaudit ${siteRoot()}`);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, 'readwrite');
      const request = act(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      transaction.onabort = () => reject(transaction.error);
      opening.result.close();
    };
  });
}

/** Whether the browser kept them. With none, the shelf is emptied. */
export const keepFiles = (shelf: Shelf, files: File[]): Promise<boolean> =>
  (files.length > 0 ? inStore((store) => store.put(files, shelf)) : inStore((store) => store.delete(shelf))).then(
    () => true,
    () => false,
  );

export const keptFiles = async (shelf: Shelf): Promise<File[]> =>
  (await inStore<File[] | undefined>((store) => store.get(shelf)).catch(() => undefined)) ?? [];
