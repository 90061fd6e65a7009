// The loader component: sent once, it holds every widget that mount.js may ask for.
import { el } from "./dom.js";
import { Editor } from "./editor.js";
import { Figure, Prose } from "./figure.js";
import { Keeper } from "./keeper.js";
import { Player } from "./player.js";

const WIDGETS = { editor: Editor, figure: Figure, keeper: Keeper, player: Player, prose: Prose };

/** A widget lives for as long as its `id` stays the same. Until then, new data goes to its `update`. */
window.ecssMount = ({ parentElement, data, setStateValue }) => {
  if (!parentElement.isConnected) return;
  const slot = (parentElement.ecssSlot ??= { box: el("div") });
  if (!slot.box.isConnected) parentElement.append(slot.box);
  slot.send = (state) => setStateValue("state", { ...state, id: data.id });
  if (slot.id === data.id && slot.json === data.json) return;
  const content = JSON.parse(data.json);
  const same = slot.id === data.id;
  Object.assign(slot, { id: data.id, json: data.json });
  if (same) slot.widget.update?.(content);
  else {
    slot.box.replaceChildren();
    slot.widget = new WIDGETS[data.widget](slot.box, content, (state) => slot.id === data.id && slot.send(state));
  }
};
window.dispatchEvent(new Event("ecss-loaded"));

export default function () {}
