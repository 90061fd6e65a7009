// The player inside the app. A step costs the server nothing: Python learns of it only when the user turns to something
// else on the page, such as Share or Export.
import { isShown } from "../dom.js";
import { notePlaceInLesson } from "../storage/autosave.js";
import { Player } from "../player/player.js";

let current = null;

function catchUp(event) {
  if (current?.player.root.isConnected && !current.player.root.contains(event.target)) current.report();
}

for (const kind of ["pointerdown", "focusin", "click"]) window.addEventListener(kind, catchUp, { capture: true });

export class PlayerWidget {
  constructor(parent, lesson, send, { key }) {
    current = this;
    Object.assign(this, { send, told: lesson.place });
    const onMove = () => {
      if (key === "player") notePlaceInLesson(this.player.scene.place);
      if (isShown(document.querySelector("[data-testid=stPopoverBody]"))) this.report(); // a link may be on show
    };
    this.player = new Player(parent, lesson, { onMove, onDrop: () => this.report({}), onAction: (action) => this.report({ action }) });
    if (key === "player") notePlaceInLesson(lesson.place);
  }

  /** Without `more`, only if there is news. */
  report(more) {
    const { place } = this.player.scene;
    if (more || place !== this.told) this.send({ place, positions: this.player.positions(), ...more });
    this.told = place;
  }
}
