// Small DOM helpers. Text only ever becomes text nodes, so no name in a graph can turn into markup.

export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (value !== false && value !== undefined) element.setAttribute(name, value);
  }
  element.append(...children.filter((child) => child !== null));
  return element;
}

const ICONS = {
  first: "M5 5h2.5v14H5zM19 5v14L8.5 12z",
  back: "M17 5v14L6 12z",
  next: "M7 5v14l11-7z",
  last: "M16.5 5H19v14h-2.5zM5 5v14l10.5-7z",
  plus: "M11 5h2v6h6v2h-6v6h-2v-6H5v-2h6z",
  minus: "M5 11h14v2H5z",
  fit: "M4 6h16v12H4zM6 8v8h12V8zM10 10h4v4h-4z",
  follow: "M11 3h2v4h-2zM11 17h2v4h-2zM3 11h4v2H3zM17 11h4v2h-4zM12 9a3 3 0 1 1 0 6a3 3 0 1 1 0-6z",
  screen: "M4 4h6v2H6v4H4zM14 4h6v6h-2V6h-4zM4 14h2v4h4v2H4zM18 14h2v6h-6v-2h4z",
};

export function iconButton(icon, label, click) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const path = document.createElementNS(svg.namespaceURI, "path");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  path.setAttribute("d", ICONS[icon]);
  path.setAttribute("fill-rule", "evenodd");
  svg.append(path);
  return el("button", { type: "button", class: "ecss-icon", "aria-label": label, title: label, click }, svg);
}

export function button(label, click, attributes = {}) {
  return el("button", { type: "button", click, ...attributes }, label);
}

export function download(name, contents, type) {
  const address = URL.createObjectURL(new Blob([contents], { type }));
  el("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

export function fullScreenButton(target) {
  const toggle = () => (document.fullscreenElement ? document.exitFullscreen() : target().requestFullscreen());
  return document.fullscreenEnabled ? iconButton("screen", "Full screen", toggle) : null;
}

/** Fills in the words for a mouse and keys, or for fingers. */
export function forThisDevice(text) {
  const touch = matchMedia("(pointer: coarse), (max-width: 720px)").matches;
  const words = { Click: ["Click", "Tap"], next: ["press →", "tap ▶"], zoom: ["scroll", "pinch"] };
  return text.replace(/\{(Click|next|zoom)\}/gu, (_, word) => words[word][+touch]);
}

/** Whether the element is laid out. Safari has had `checkVisibility` only since 17.4. */
export function isShown(element) {
  return Boolean(element?.getClientRects().length);
}

/** The page's theme at this element, by the colour of its text. */
export function themeAt(element) {
  const [red] = getComputedStyle(element).color.match(/[\d.]+/g) ?? [0];
  return red > 128 ? "dark" : "light";
}

/** Whether a key press belongs to a field that the user is filling in. */
export function isTyping(event) {
  const target = event.composedPath()[0];
  if (!target.matches) return false;
  if (target.matches("[role=combobox]")) return target.getAttribute("aria-expanded") === "true";
  return target.matches("textarea, select, input:not([type=checkbox], [type=file])");
}

/**
 * Give `root` the palette of the page's theme, now and whenever that changes. Returns a signal that aborts
 * when `root` leaves the page, since Streamlit announces neither event.
 */
export function followTheme(root, themes, onChange) {
  const life = new AbortController();
  let current;
  const check = () => {
    if (!root.isConnected) {
      clearInterval(timer);
      life.abort();
      return;
    }
    const name = themeAt(root.parentElement);
    if (name === current) return;
    current = root.dataset.theme = name;
    for (const [tone, colour] of Object.entries(themes[name])) root.style.setProperty(`--${tone}`, colour);
    onChange(themes[name]);
  };
  const timer = setInterval(check, 400);
  check();
  return life.signal;
}

/** Keeps `--ecss-above` at the room that the page takes above `root`, so that `root` can end where the window does. */
export function fillWindow(root) {
  const page = root.closest("[data-testid=stMainBlockContainer]") ?? document.body;
  const observer = new ResizeObserver(() => {
    if (!root.isConnected) observer.disconnect();
    else if (isShown(root) && !document.fullscreenElement) {
      const scrolled = page.closest("[data-testid=stMain]")?.scrollTop ?? window.scrollY;
      const above = `${Math.ceil(root.getBoundingClientRect().top + scrolled) + 12}px`;
      requestAnimationFrame(() => root.style.setProperty("--ecss-above", above));
    }
  });
  observer.observe(page);
}
