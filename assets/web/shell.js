// Unpacks and starts the module, or says why it cannot. All else is in src/gui.

const element = (id) => document.getElementById(id);

// Covers the window with one of the sentences in shell.html.
function say(id, detail = "") {
  for (const sentence of document.querySelectorAll("#cover > p")) {
    sentence.hidden = sentence.id !== id;
  }
  element("detail").textContent = String(detail);
  element("cover").hidden = false;
}

function hasWebGL() {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("webgl2") || canvas.getContext("webgl");
  return context !== null;
}

function fromBase64(text) {
  if (Uint8Array.fromBase64) return Uint8Array.fromBase64(text);
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

async function compile() {
  const packed = new Response(fromBase64(element("module").textContent));
  element("module").remove();
  const bytes = packed.body.pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(bytes).arrayBuffer());
}

// Where a browser cannot pause a job, each runs in one go, and the module asks before a long one.
function standInForPausing() {
  window.ketagridCannotPause = true;
  WebAssembly.Suspending = function Suspending(call) {
    return call;
  };
  WebAssembly.promising =
    (call) =>
    async (...values) =>
      call(...values);
}

// A trap leaves the module's memory in no known state, so nothing more of it may be shown.
function stopOnTrap(error) {
  if (error instanceof WebAssembly.RuntimeError) say("stopped", error);
}

// Ctrl+R fills to the right, as in a spreadsheet, and must not reload the page as well.
function keepShortcut(event) {
  const isOurs = event.ctrlKey || event.metaKey ? /^[bdeglruy0=+-]$/ : /^F[5689]$/;
  if (element("cover").hidden && !event.altKey && isOurs.test(event.key)) event.preventDefault();
}

async function launch() {
  if (!element("end")) return say("damaged");
  if (!window.WebAssembly || !window.DecompressionStream) return say("too-old");
  if (!hasWebGL()) return say("no-webgl");
  if (!WebAssembly.Suspending) standInForPausing();
  addEventListener("error", (event) => stopOnTrap(event.error));
  addEventListener("unhandledrejection", (event) => stopOnTrap(event.reason));
  addEventListener("keydown", keepShortcut, { capture: true });
  element("canvas").addEventListener("webglcontextlost", () => say("stopped"));

  let failure = "damaged";
  try {
    const compiled = await compile();
    failure = "stopped";
    await wasm_bindgen({ module_or_path: compiled });
    failure = "no-webgl";
    await wasm_bindgen.start(element("canvas"), wasm_bindgen.run_job);
    element("cover").hidden = true;
  } catch (error) {
    if (error instanceof WebAssembly.CompileError) failure = "too-old";
    if (error instanceof WebAssembly.RuntimeError) failure = "stopped";
    say(failure, error);
  }
}

say("loading");
addEventListener("DOMContentLoaded", launch);
