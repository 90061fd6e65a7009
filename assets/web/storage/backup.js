// @ts-check
// All of "My graphs" as one file, and back. What is written here must load in every later release: see docs/formats.md.
import { download } from "../dom.js";
import { shelfCode, shelfEntries, shelve } from "./store.js";

const [FORMAT, VERSION] = ["ecss-graphs", 1];

/** @typedef {{name: string, size: string, digest: string, time: number, code: string}} SavedGraph */

export async function downloadBackup() {
  /** @type {SavedGraph[]} */
  const graphs = [];
  for (const { id, name, size, digest, time } of await shelfEntries()) graphs.push({ name, size, digest, time, code: await shelfCode(id) });
  download("my-graphs.json", JSON.stringify({ format: FORMAT, version: VERSION, graphs }), "application/json");
}

/**
 * @param {any} graph
 * @returns {graph is SavedGraph}
 */
function isSound(graph) {
  return ["name", "size", "digest", "code"].every((key) => typeof graph?.[key] === "string" && graph[key]) && Number.isFinite(graph.time);
}

/**
 * Add the file's graphs to those that are there. None is replaced.
 * @param {File} file
 * @returns {Promise<string>} what happened, for the user
 */
export async function loadBackup(file) {
  let backup;
  try {
    backup = JSON.parse(await file.text());
  } catch {
    return `${file.name} is damaged, or is not a backup of My graphs. Nothing was changed.`;
  }
  if (backup?.format !== FORMAT || !Array.isArray(backup.graphs)) return `${file.name} is not a backup of My graphs. To open one graph, use Upload.`;
  if (backup.version > VERSION) return `${file.name} is from a newer ecss. Nothing was changed.`;
  const [sound, before] = [backup.graphs.filter(isSound), (await shelfEntries()).length];
  for (const graph of sound) await shelve(graph, graph.code, undefined);
  const [added, damaged] = [(await shelfEntries()).length - before, backup.graphs.length - sound.length];
  return `Added: ${added}. Already here: ${sound.length - added}.${damaged ? ` Damaged, and left out: ${damaged}.` : ""}`;
}
