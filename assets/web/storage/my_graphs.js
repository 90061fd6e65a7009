// The list "My graphs": open, rename and delete.
import { downloadBackup, loadBackup } from "./backup.js";
import { button, el } from "../dom.js";
import { currentEntry, notePlace, warnOfStorage } from "./autosave.js";
import { deleteEntry, isPersistent, newId, renameEntry, shelfCode, shelfEntries, shelfEvents } from "./store.js";

export class MyGraphs {
  constructor(parent, _content, send) {
    this.send = send;
    this.list = el("ul", {});
    this.note = el("p", {});
    this.outcome = el("p", { role: "status" });
    const picker = el("input", { type: "file", accept: ".json", "aria-label": "Backup of My graphs", hidden: true, change: () => this.load(picker) });
    this.download = button("Download a backup", () => downloadBackup().catch(warnOfStorage));
    const backups = el("div", { class: "ecss-backups" }, this.download, button("Load a backup", () => picker.click()));
    this.root = el("div", { class: "ecss-shelf" }, this.note, backups, this.outcome, this.list);
    parent.append(this.root);
    const refresh = () => (this.root.isConnected ? this.refresh() : shelfEvents.removeEventListener("change", refresh));
    shelfEvents.addEventListener("change", refresh);
    this.refresh();
  }

  async load(picker) {
    const [file] = picker.files;
    if (!file) return;
    this.outcome.textContent = await loadBackup(file).catch((error) => warnOfStorage(error) ?? "");
    picker.value = "";
  }

  async refresh() {
    let entries;
    try {
      entries = await shelfEntries();
    } catch {
      this.note.textContent = "This browser does not let the app store anything. Keep a graph with Save work, under Share.";
      return;
    }
    const safety = await isPersistent()
      ? "The browser has agreed not to clear it by itself. Clearing the site's data still removes it, so keep a backup."
      : "The browser may clear it by itself: Safari does after seven days without a visit. So keep a backup.";
    this.note.textContent = `${entries.length ? "" : "Nothing here yet. "}What you edit, upload or open from a link is kept here, in this browser. ${safety}`;
    this.download.disabled = !entries.length;
    // Rows that stay keep their elements, and with them the focus and a name half typed.
    const rows = new Map([...this.list.children].map((row) => [row.entry.id, row]));
    for (const [i, entry] of entries.entries()) {
      const row = rows.get(entry.id) ?? this.row(entry.id);
      rows.delete(entry.id);
      if (this.list.children[i] !== row) this.list.insertBefore(row, this.list.children[i] ?? null);
      row.show(entry);
    }
    for (const row of rows.values()) row.remove();
  }

  row(id) {
    const rename = () => {
      const typed = name.value.normalize().replace(/\s+/gu, " ").trim();
      if (typed) renameEntry(id, typed).catch(warnOfStorage);
      else name.value = row.entry.name;
    };
    const open = async () => {
      const [draft, code] = [newId(), await shelfCode(id)];
      notePlace(draft, row.entry);
      this.send({ draft, code: code ?? "", name: row.entry.name });
    };
    const remove = button("Delete", () => {
      if (remove.textContent === "Delete") remove.textContent = "Really delete?";
      else deleteEntry(id).catch(warnOfStorage);
    }, { blur: () => { remove.textContent = "Delete"; } });
    const name = el("input", { type: "text", maxlength: 200, "aria-label": "Name of this graph", change: rename });
    const facts = el("small", {});
    const row = el("li", {}, el("div", {}, name, facts), button("Open", () => open().catch(warnOfStorage)), remove);
    row.show = (entry) => {
      if (entry.name !== row.entry?.name) name.value = entry.name;
      row.entry = entry;
      row.setAttribute("aria-label", entry.name);
      row.setAttribute("aria-current", id === currentEntry());
      facts.textContent = `${entry.size} · ${new Date(entry.time).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" })}`;
    };
    return row;
  }
}
