// Starts the player in the exported HTML file.
import { Player } from "./player.js";

new Player(document.querySelector("main"), JSON.parse(document.getElementById("lesson").textContent));
