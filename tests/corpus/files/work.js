// Calls, arithmetic, arrays, objects, strings and regular expressions.
const results = [];
function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
results.push(fib(27));

function sieve(limit) {
  const composite = new Uint8Array(limit + 1);
  let primes = 0;
  for (let i = 2; i <= limit; i++) {
    if (composite[i]) continue;
    primes++;
    for (let j = i * i; j <= limit; j += i) composite[j] = 1;
  }
  return primes;
}
results.push(sieve(400000));

function escapes(x, y) {
  let re = 0, im = 0, n = 0;
  for (; n < 100 && re * re + im * im < 4; n++) {
    const next = re * re - im * im + x;
    im = 2 * re * im + y, re = next;
  }
  return n < 100;
}
let outside = 0;
for (let y = -1; y < 1; y += 1 / 48) for (let x = -2; x < 1; x += 1 / 48) outside += escapes(x, y);
results.push(outside);

class Node {
  constructor(depth) {
    this.left = depth ? new Node(depth - 1) : null;
    this.right = depth ? new Node(depth - 1) : null;
  }
  size() { return this.left ? 1 + this.left.size() + this.right.size() : 1; }
}
let nodes = 0;
for (let i = 0; i < 10; i++) nodes += new Node(12).size();
results.push(nodes);

let seed = 1;
const words = Array.from({length: 25000}, () => "w" + ((seed = seed * 48271 % 2147483647) % 5000).toString(16));
const text = words.join(" "), counts = new Map();
for (const word of text.match(/\w+/g)) counts.set(word, (counts.get(word) ?? 0) + 1);
words.sort();
results.push(words[0], counts.get(words[0]), JSON.parse(JSON.stringify([...counts])).length);
results.join(" ");
