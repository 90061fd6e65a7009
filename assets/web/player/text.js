// A sentence from Python as DOM nodes: node names in bold, and glossary terms that explain themselves.
import { el } from "../dom.js";

const NAMES = /([({]?\u2068[^\u2069]*\u2069(?:–(?:…–)?\u2068[^\u2069]*\u2069)*[)},.]*)/u; // a name or a path; see ecss/drawing/prose.py

const TONED = /\ufff9([\w-]+)\ufffa([^\ufffb]*)\ufffb/u;

function pathElement(path) {
  const parts = path.split(/[\u2068\u2069]/u).map((part, i) => (i % 2 ? el("bdi", {}, part) : part));
  return el("span", { class: "ecss-name" }, ...parts);
}

function place(event) {
  const [term, tip] = [event.currentTarget.getBoundingClientRect(), event.currentTarget.lastChild];
  tip.style.left = `${Math.max(8, Math.min(term.left, window.innerWidth - tip.offsetWidth - 12))}px`;
  const below = term.bottom + 4 + tip.offsetHeight < window.innerHeight;
  tip.style.top = `${below ? term.bottom + 4 : term.top - tip.offsetHeight - 4}px`;
}

/** The paper's symbols L_c, z_ST and 5^q, with real subscripts and powers. */
function typeset(text) {
  return text.split(/((?<=(?<![A-Za-z])[Lz])_(?:[φμ]|\w+)|\^q)/u).map((part, i) => (i % 2 ? el(part[0] === "_" ? "sub" : "sup", {}, part.slice(1)) : part));
}

function termElement(word, meaning) {
  const tip = el("span", { class: "ecss-tip", role: "tooltip", "aria-hidden": "true", "data-text": meaning });
  const attributes = { class: "ecss-term", tabindex: 0, role: "term", "aria-description": meaning, mouseenter: place, focus: place };
  return el("span", attributes, ...typeset(word), tip);
}

/** Returns a function from a sentence to nodes. Unless `terms` is off, it marks the first use of each term of `glossary`. */
export function writer(glossary = []) {
  const known = new RegExp(`(?<![\\p{L}\\d])(?:${glossary.map(([pattern]) => `(${pattern})`).join("|") || "(?!)"})(?![\\p{L}\\d])`, "gu");
  const withTerms = (prose, seen) => {
    const nodes = [];
    let done = 0;
    for (const match of seen ? prose.matchAll(known) : []) {
      const [, meaning] = glossary[match.slice(1).findIndex(Boolean)];
      if (seen.has(meaning)) continue;
      seen.add(meaning);
      nodes.push(...typeset(prose.slice(done, match.index)), termElement(match[0], meaning));
      done = match.index + match[0].length;
    }
    return [...nodes, ...typeset(prose.slice(done))];
  };
  const withNames = (text, seen) => text.split(NAMES).flatMap((part, i) => (i % 2 ? [pathElement(part)] : withTerms(part.replace(/ ([+−·]) /gu, "\u00a0$1\u00a0").replace(/([=≤≥≈]) /gu, "$1\u00a0"), seen)));
  return (text, { terms = true } = {}) => {
    const seen = terms && new Set();
    return text.split(TONED).flatMap((part, i, parts) => {
      if (i % 3 === 0) return withNames(part, seen);
      return i % 3 === 1 ? [el("span", { class: "ecss-toned", style: `--tone:var(--${part})` }, ...withNames(parts[i + 1]))] : [];
    });
  };
}
