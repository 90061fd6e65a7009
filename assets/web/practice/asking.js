// @ts-check
// The script of the component that carries requests to Python. It stands in a fragment, so a request runs only that.

/** @param {{setStateValue: (name: string, value: unknown) => void}} component */
export default function (component) {
  Object.assign(window, { ecssAsk: (/** @type {unknown} */ request) => component.setStateValue("request", request) });
  window.dispatchEvent(new Event("ecss-asking"));
}
