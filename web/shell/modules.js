// Getting the two WebAssembly modules, from the network, the offline cache or the page itself.

/** What the build wrote on this script's tag. */
const build = /** @type {BuildData} */ (document.currentScript?.dataset);
/** "site", "embed" or "file". */
const shipped = document.documentElement.dataset.shipped;
const siteURL = new URL(".", document.baseURI).href;

/**
 * Compiles a module while it arrives.
 * @param {ReadableStream<Uint8Array<ArrayBuffer>>} stream gzipped or not
 * @param {(bytes: number) => void} [onProgress]
 */
async function compileStream(stream, onProgress) {
  let bytes = 0;
  const counter = new TransformStream({
    transform(chunk, out) {
      bytes += chunk.length;
      onProgress?.(bytes);
      out.enqueue(chunk);
    },
  });
  const body = (await unpacked(stream)).pipeThrough(counter);
  // The type is ours to state, whatever the host called it.
  return WebAssembly.compileStreaming(new Response(body, { headers: { "Content-Type": "application/wasm" } }));
}

/**
 * @param {"main" | "worker"} name
 * @param {(bytes: number) => void} [onProgress]
 * @returns {Promise<WebAssembly.Module>}
 */
async function loadModule(name, onProgress) {
  if (shipped === "file") return compileStream((await inlined(name)).stream(), onProgress);
  const url = siteURL + build[name];
  const routes = [
    async () => compileStream(await download(url + ".gz"), onProgress),
    // Past the browser's cache, in case that holds a bad copy.
    async () => compileStream(await download(url, "reload"), onProgress),
  ];
  // The offline cache holds it unpacked. An untouched response also lets the browser reuse its machine code.
  if (servedOffline()) routes.unshift(() => WebAssembly.compileStreaming(fetch(url)));
  let failure;
  for (const route of routes) {
    try {
      return await route();
    } catch (cause) {
      failure = cause;
    }
  }
  throw failure;
}

/**
 * Reads a block of the single file.
 * @param {string} name
 * @param {string} [type]
 */
async function inlined(name, type) {
  if (name !== "main" && document.readyState === "loading") {
    await new Promise((parsed) => document.addEventListener("DOMContentLoaded", parsed));
  }
  const text = atob(document.getElementById(`shell-${name}`)?.textContent ?? "");
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Blob([bytes], { type });
}

/** @type {Promise<string> | string | undefined} */
let workerScript;

/** @param {WebAssembly.Module | undefined} module */
async function runInWorker(module) {
  workerScript ??= shipped === "file" ? inlined("worker-script", "text/javascript").then(URL.createObjectURL) : siteURL + build.workerScript;
  const worker = new Worker(await workerScript);
  worker.postMessage(module);
  return worker;
}

/** @type {Promise<WebAssembly.Module> | undefined} */
let workerModule;

/** Starts a fresh worker for schedules. Its module is compiled once, on first use. */
async function startWorker() {
  workerModule ??= loadModule("worker");
  try {
    return await runInWorker(await workerModule);
  } catch (cause) {
    workerModule = undefined;
    throw cause;
  }
}

/** Starts a copy of the page's own program, with which it shares the machine code. */
function startHelper() {
  return runInWorker(program.module);
}
