// The script of every component but the loader. It stays tiny, as Streamlit sends it again with each change of data.
export default function (component) {
  if (window.ecssMount) window.ecssMount(component);
  else window.addEventListener("ecss-loaded", () => window.ecssMount(component), { once: true });
}
