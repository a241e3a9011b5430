// node node.mjs sort.wasm WORD...
import { readFile } from "node:fs/promises";
import { load } from "./sort.mjs";

const [module, ...words] = process.argv.slice(2);
const sort = await load(await readFile(module));
console.log(sort(words.join(" ")));
