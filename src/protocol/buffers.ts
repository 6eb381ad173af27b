// VS Code counts the buffers of a message to a webview in one byte, and past 255 the rest arrive empty, without an error.

const MAX_BUFFERS = 200;

type Numbers = Float64Array | Int32Array | Int16Array | Uint8Array;

/** The value with each typed array in it replaced. */
function mapped(value: unknown, replace: (array: Numbers) => Numbers): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (ArrayBuffer.isView(value)) return replace(value as Numbers);
  if (!Array.isArray(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapped(item, replace)]));
  return value.some((item) => typeof item === 'object') ? value.map((item) => mapped(item, replace)) : value;
}

/** The message itself, or if it has many typed arrays, a copy in which they share one buffer. */
export function withFewBuffers(message: unknown): unknown {
  const padded = ({ byteLength }: Numbers): number => 8 * Math.ceil(byteLength / 8);
  let [count, bytes] = [0, 0];
  mapped(message, (array) => {
    count++;
    bytes += padded(array);
    return array;
  });
  if (count <= MAX_BUFFERS) return message;
  const buffer = new ArrayBuffer(bytes);
  let offset = 0;
  return mapped(message, (array) => {
    const view = new (array.constructor as Float64ArrayConstructor)(buffer, offset, array.length);
    view.set(array);
    offset += padded(array);
    return view;
  });
}
