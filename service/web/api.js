// The API client: the only module that talks to the service. It knows nothing of the page.
// URLs are relative, so the page also works behind a path prefix.

/** A failed call. `errors` is a list of {pointer, detail}, with pointers such as /masses/0/mass. */
export class ApiError extends Error {
  constructor({ detail, code, errors = [] }) {
    super(detail);
    this.code = code;
    this.errors = errors;
  }
}

let credentials = { key: "", ask: async () => "" };

/** Set the key to send. On a 401, `ask(refusedKey)` resolves to the next one to try, or to "" to give up. */
export function authorize(key, ask) {
  credentials = { key, ask };
}

export const designAxis = (axis, signal) => json("v1/calculations/axis", { ...post(axis), signal });
export const listFamilies = (signal) => json("v1/families", { signal });
export const parseNumber = (text, signal) => json(`v1/part-numbers/parse?${query({ text })}`, { signal });
export const generateNumber = (choices, signal) => json("v1/part-numbers/generate", { ...post(choices), signal });
export const getPart = (number, units, signal) => json(`${partPath(number)}?${query({ units })}`, { signal });
export const listCompatible = (number, signal) => json(`${partPath(number)}/compatible`, { signal });
export const billAsCsv = (bill) => blob("v1/boms/check?format=csv", post(bill));

/** `onProgress` gets the share of the file that has been sent, from 0 to 1. */
export const checkBillFile = (file, options, signal, onProgress) =>
  json(`v1/boms/check-file?${query(options)}`, { method: "POST", body: file, signal, onProgress });

export const annotateBillFile = (file, options, format) =>
  blob(`v1/boms/check-file?${query({ ...options, format })}`, { method: "POST", body: file });

const query = (values) => new URLSearchParams(values);
const partPath = (number) => `v1/parts/${encodeURIComponent(number)}`;
const post = (body) => ({
  method: "POST",
  headers: { "Content-Type": "application/json" },
  body: JSON.stringify(body),
});
const json = async (url, options) => (await call(url, options)).json();
const blob = async (url, options) => (await call(url, options)).blob();

async function call(url, options) {
  for (;;) {
    const { key } = credentials;
    const response = await send(url, { ...options, headers: { ...options.headers, ...(key && { "X-API-Key": key }) } });
    if (response.ok) return response;
    if (response.status !== 401) throw await problemOf(response);
    // Another call may have got a new key while this one was on its way.
    const next = key === credentials.key ? await credentials.ask(key) : credentials.key;
    if (!next) throw await problemOf(response);
    credentials.key = next;
  }
}

async function send(url, options) {
  options.signal?.throwIfAborted();
  try {
    return await (options.onProgress ? upload : fetch)(url, options);
  } catch {
    options.signal?.throwIfAborted();
    const cause = options.body instanceof File ? ", or the file has changed since you chose it" : "";
    throw new ApiError({ code: "unreachable", detail: `The service could not be reached${cause}.` });
  }
}

/** Like fetch, which cannot report the progress of an upload. */
function upload(url, { method, headers, body, signal, onProgress }) {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(method, url);
    request.responseType = "blob";
    for (const [name, value] of Object.entries(headers)) request.setRequestHeader(name, value);
    request.upload.onprogress = (event) => onProgress(event.loaded / event.total);
    request.onload = () => resolve(new Response(request.response, { status: request.status }));
    request.onerror = request.onabort = reject;
    signal?.addEventListener("abort", () => request.abort());
    request.send(body);
  });
}

async function problemOf(response) {
  // A proxy in front of the service may answer with something other than problem+json.
  const problem = await response.json().catch(() => null);
  return new ApiError(problem?.detail ? problem : { detail: `The service answered with status ${response.status}.` });
}
