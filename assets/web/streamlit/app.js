// The loader component: sent once, it holds every widget that mount.js may ask for.
import { button, el } from "../dom.js";
import { Editor } from "../editor/editor.js";
import { Figure, Prose } from "./figure.js";
import { PlayerWidget } from "./player_widget.js";
import { Practice } from "../practice/practice.js";
import { Autosave, toRestore } from "../storage/autosave.js";
import { report } from "./reports.js";
import { Share } from "./share.js";
import { MyGraphs } from "../storage/my_graphs.js";

const WIDGETS = { editor: Editor, figure: Figure, autosave: Autosave, player: PlayerWidget, practice: Practice, prose: Prose, share: Share, shelf: MyGraphs };

/** A widget lives for as long as its `id` stays the same. Until then, new data goes to its `update`. */
function mount({ parentElement, data }) {
  if (!parentElement.isConnected) return;
  // The first run of a session knows nothing of the link or the tab's work, and shows the opening example instead.
  if (!data.restored && toRestore(data.session) && (data.widget !== "autosave" || parentElement.ecssSlot?.id === data.id)) return;
  const slot = (parentElement.ecssSlot ??= { box: el("div") });
  if (!slot.box.isConnected) parentElement.append(slot.box);
  if (slot.id === data.id && slot.json === data.json && slot.restored === data.restored) return;
  const [content, same] = [JSON.parse(data.json), slot.id === data.id];
  Object.assign(slot, { id: data.id, json: data.json, restored: data.restored });
  if (same) slot.widget.update?.(content);
  else {
    slot.box.replaceChildren();
    slot.widget = new WIDGETS[data.widget](slot.box, content, (state) => report(data.key, { ...state, id: data.id }), data);
  }
}

/** The first Tab stop of a page with a player. Streamlit's own frame comes before anything that Python can place. */
function addSkipLink() {
  if (document.querySelector(".ecss-skip")) return;
  document.body.prepend(button("Skip to the step buttons", () => document.querySelector('[aria-label="Next step"]')?.focus(), { class: "ecss-skip" }));
}

export default function (component) {
  addSkipLink();
  window.ecssLoader = component;
  window.ecssMount = mount;
  window.dispatchEvent(new Event("ecss-loaded"));
}
