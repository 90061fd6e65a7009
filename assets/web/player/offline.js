// Starts the player in the exported HTML file. The address holds the step, so that a reload or a link returns to it.
import { Player } from "./player.js";

function placeInAddress() {
  try {
    return decodeURIComponent(location.hash.slice(1));
  } catch {
    return "";
  }
}

function notePlace() {
  try {
    history.replaceState(null, "", `#${encodeURI(player.scene.place)}`);
  } catch {
    // A notebook's frame has no address of its own, and Safari limits how often one may change.
  }
}

const lesson = JSON.parse(document.getElementById("lesson").textContent);
const player = new Player(document.querySelector("main"), { ...lesson, place: placeInAddress() || lesson.place }, { onMove: notePlace });
window.addEventListener("hashchange", () => player.open(placeInAddress()));
