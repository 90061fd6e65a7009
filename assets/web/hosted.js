// The player inside the app. A step costs the server nothing: Python learns of it only when the user turns to something
// else on the page, such as Share or Export.
import { notePlaceInLesson } from "./keeper.js";
import { Player } from "./player.js";
import { allHeard, onceHeard } from "./reports.js";

let current = null;

function catchUp(event) {
  if (current?.player.root.isConnected && !current.player.root.contains(event.target)) current.tell();
}

for (const kind of ["pointerdown", "focusin"]) document.addEventListener(kind, catchUp, { capture: true });

// A file is made from what Python knows, so its button waits until that is all.
document.addEventListener("click", (event) => {
  const button = event.target.closest?.("[data-testid=stDownloadButton] button");
  if (!button) return;
  catchUp(event);
  if (allHeard()) return;
  event.preventDefault();
  event.stopPropagation();
  onceHeard(() => button.click());
}, { capture: true });

export class HostedPlayer {
  constructor(parent, lesson, send, { key }) {
    current = this;
    Object.assign(this, { send, told: lesson.place });
    const onMove = () => {
      if (key === "player") notePlaceInLesson(this.player.scene.place);
      if (document.querySelector("[data-testid=stPopoverBody]")?.checkVisibility()) this.tell(); // a link may be on show
    };
    this.player = new Player(parent, lesson, { onMove, onDrop: () => this.tell({}), onAction: (action) => this.tell({ action }) });
    if (key === "player") notePlaceInLesson(lesson.place);
  }

  /** Without `more`, only if there is news. */
  tell(more) {
    const { place } = this.player.scene;
    if (more || place !== this.told) this.send({ place, positions: this.player.positions(), ...more });
    this.told = place;
  }
}
