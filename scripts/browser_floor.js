// @ts-check
// For ESLint: what MDN's data says is missing from the oldest browsers that package.json's "browserslist" names.
// eslint-plugin-compat knows only globals, and so passes a method such as `element.checkVisibility()`.
import data from "@mdn/browser-compat-data" with { type: "json" };
import project from "../package.json" with { type: "json" };

const message = `It is newer than one of: ${project.browserslist.join(", ")}.`;
// Objects whose type is known from the name that our scripts give them.
const KNOWN = { ctx: "CanvasRenderingContext2D", document: "Document", navigator: "Navigator", window: "Window" };
const STATIC = ["Array", "Map", "Math", "Object", "Promise", "RegExp", "AbortSignal", "URL"];
// The types whose members are refused on any object, unless another of them has had that member for long enough.
const COMMON = /^(Element|Node|HTML\w*Element|Document|Event|\w*Canvas\w*|IDB\w+|Blob|Array|String|Map|Set|Iterator|Object|Promise)$/u;
const OURS = ["alpha", "drop"]; // names that our own objects use
/** @type {Record<string, any>} */
const types = { ...data.api, ...data.javascript.builtins };

/** @param {any} feature */
function isTooNew(feature) {
  return project.browserslist.some((entry) => {
    const [browser, version] = entry.split(" ");
    const statements = [feature.__compat?.support[browser] ?? []].flat().filter((each) => !each.flags && !each.prefix && !each.alternative_name);
    return !statements.some(({ version_added: added }) => added && parseFloat(`${added}`.replace("≤", "")) <= parseFloat(version));
  });
}

/**
 * @param {string} type
 * @returns {[string, boolean][]} each member's name, and whether it is too new
 */
function members(type) {
  return Object.entries(types[type]).filter(([name]) => /^[a-zA-Z]+(_static)?$/u.test(name)).map(([name, feature]) => [name.replace("_static", ""), isTooNew(feature)]);
}

export function tooNewGlobals() {
  const names = [...Object.keys(types).filter((name) => isTooNew(types[name])), ...members("Window").filter(([, tooNew]) => tooNew).map(([name]) => name)];
  return [...new Set(names)].map((name) => ({ name, message }));
}

export function tooNewProperties() {
  const named = [...Object.entries(KNOWN), ...STATIC.map((type) => [type, type])]
    .flatMap(([object, type]) => members(type).filter(([, tooNew]) => tooNew).map(([property]) => ({ object, property, message })));
  const common = Object.keys(types).filter((type) => COMMON.test(type) && !isTooNew(types[type])).flatMap(members);
  const old = new Set(common.filter(([, tooNew]) => !tooNew).map(([name]) => name));
  const anywhere = new Set(common.map(([name]) => name).filter((name) => !old.has(name) && !OURS.includes(name)));
  return [...named, ...[...anywhere].map((property) => ({ property, message }))];
}
