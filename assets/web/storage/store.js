// "My graphs" in IndexedDB, which all tabs of a browser share. An entry is {id, name, size, digest, code, time}.
// What is written here must open in every later release; docs/formats.md describes it.

const channel = new BroadcastChannel("ecss-shelf");
export const shelfEvents = new EventTarget();
channel.addEventListener("message", () => shelfEvents.dispatchEvent(new Event("change")));

function settled(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Runs `use` in one transaction, so that no other tab comes between its reads and its writes. */
async function transaction(mode, use) {
  const opening = indexedDB.open("ecss", 1);
  opening.onupgradeneeded = () => {
    opening.result.createObjectStore("graphs", { keyPath: "id" });
    opening.result.createObjectStore("codes"); // apart, so that listing the shelf reads no graph
  };
  const database = await settled(opening);
  try {
    const open = database.transaction(["graphs", "codes"], mode);
    const done = new Promise((resolve, reject) => {
      open.oncomplete = resolve;
      open.onabort = () => reject(open.error);
    });
    const work = use(open.objectStore("graphs"), open.objectStore("codes")).catch((error) => {
      if (!open.error) open.abort();
      throw error;
    });
    const [result] = await Promise.all([work, done]);
    if (mode === "readwrite") {
      channel.postMessage(null);
      shelfEvents.dispatchEvent(new Event("change"));
    }
    return result;
  } finally {
    database.close();
  }
}

export function newId() {
  return [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(16)).join("");
}

/** Newest first. */
export async function shelfEntries() {
  return (await transaction("readonly", (graphs) => settled(graphs.getAll()))).sort((a, b) => b.time - a.time);
}

export function shelfCode(id) {
  return transaction("readonly", (_, codes) => settled(codes.get(id)));
}

/** Whether the entry is there, or was deleted by the user. Otherwise the browser has cleared its storage. */
export function isKnown(id) {
  return transaction("readonly", async (_, codes) => await settled(codes.count(id)) > 0);
}

/**
 * Write a graph over `base`, the entry as this tab last knew it, and return the entry. If another tab has changed that
 * since, or there is none, the graph gets an entry of its own. No graph is kept twice.
 */
export function shelve({ name, size, digest, time = Date.now() }, code, base) {
  return transaction("readwrite", async (graphs, codes) => {
    const all = await settled(graphs.getAll());
    const twin = all.find((each) => each.digest === digest);
    if (twin) return twin;
    const old = all.find((each) => each.id === base?.id && each.digest === base.digest);
    let free = name;
    for (let copy = 2; all.some((each) => each.name === free); copy += 1) free = `${name} (${copy})`;
    const entry = { id: old?.id ?? newId(), name: old?.name ?? free, size, digest, time };
    graphs.put(entry);
    codes.put(code, entry.id);
    return entry;
  });
}

let asked = false;

/** Ask the browser not to clear the storage by itself. Firefox asks the user, so this happens once. */
export function askToPersist() {
  if (asked) return;
  asked = true;
  navigator.storage?.persist().then(() => shelfEvents.dispatchEvent(new Event("change")), () => {});
}

/** A page served over plain HTTP has no navigator.storage. */
export async function isPersistent() {
  return await navigator.storage?.persisted().catch(() => false) ?? false;
}

export function renameEntry(id, name) {
  return transaction("readwrite", async (graphs) => {
    const entry = await settled(graphs.get(id));
    if (entry) graphs.put({ ...entry, name });
  });
}

export function deleteEntry(id) {
  return transaction("readwrite", async (graphs, codes) => {
    graphs.delete(id);
    codes.put("", id); // tells a deletion from cleared storage
  });
}
