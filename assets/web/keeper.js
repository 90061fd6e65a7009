// Keeps the tab's work across a reload, and opens share links. Both are in the browser's hands: sessionStorage
// belongs to one tab, and the part of a link after "#" never reaches the server's logs.

const KEY = "ecss-work";
const PREFIX = "#work=";

function takeLink() {
  if (!location.hash.startsWith(PREFIX)) return null;
  const code = location.hash.slice(PREFIX.length);
  history.replaceState(history.state, "", location.pathname + location.search); // a reload should keep later work
  return code;
}

function storage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null; // the browser's settings forbid storage
  }
}

function veil(hidden) {
  document.body.classList.toggle("ecss-restoring", hidden);
}

let openLink = null;
window.addEventListener("hashchange", () => openLink?.());

export class Keeper {
  constructor(_parent, content, send) {
    openLink = () => {
      const link = takeLink();
      if (link !== null) send({ link, stored: null, time: Date.now() });
    };
    if (content.code) {
      this.update(content);
      return;
    }
    const found = { link: takeLink(), stored: storage((store) => store.getItem(KEY)) };
    veil(Boolean(found.link || found.stored)); // or the opening example would flash by
    setTimeout(() => veil(false), 5000);
    send(found);
  }

  update({ code }) {
    if (code) storage((store) => store.setItem(KEY, code));
    setTimeout(() => veil(false), 150);
  }
}
