// The player inside the app, which must tell Python where the user is.
import { Player } from "./player.js";

export class HostedPlayer {
  constructor(parent, lesson, send) {
    const tell = (more) => send({ place: player.scene.place, positions: player.positions(), ...more });
    let timer;
    const onMove = () => {
      clearTimeout(timer);
      timer = setTimeout(tell, 200);
    };
    const onAction = (action) => {
      clearTimeout(timer); // or that report would replace this one
      tell({ action });
    };
    const player = new Player(parent, lesson, { onMove, onAction });
  }
}
