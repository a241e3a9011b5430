// Wraps the module for JavaScript, in Node or in a browser.
export async function load(bytes) {
  const { instance } = await WebAssembly.instantiate(bytes);
  const { memory, _initialize, malloc, free, sort_words } = instance.exports;
  _initialize();
  // Any call may grow the memory, which replaces its buffer.
  const from = (address) => new Uint8Array(memory.buffer, address >>> 0);

  return (text) => {
    const encoded = new TextEncoder().encode(text + "\0");
    const input = malloc(encoded.length);
    if (!input) throw new Error("out of memory");
    from(input).set(encoded);
    const output = sort_words(input);
    free(input);
    if (!output) throw new Error("out of memory");
    const sorted = new TextDecoder().decode(from(output).subarray(0, from(output).indexOf(0)));
    free(output);
    return sorted;
  };
}
