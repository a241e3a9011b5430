// Other work than that of work.js, for a profile.
function queens(n, placed) {
  if (placed.length === n) return 1;
  let ways = 0;
  for (let column = 0; column < n; column++) {
    let free = true;
    for (let row = 0; row < placed.length && free; row++) {
      const apart = placed[row] - column;
      free = apart !== 0 && apart * apart !== (placed.length - row) ** 2;
    }
    if (free) ways += queens(n, placed.concat(column));
  }
  return ways;
}

function integrate(f, steps) {
  let area = 0;
  for (let i = 1; i <= steps; i++) area = area + f(i / steps) / steps;
  return area;
}

class Tree {
  constructor(key) { this.key = key, this.low = this.high = null; }
  add(key) {
    if (key < this.key) this.low ? this.low.add(key) : this.low = new Tree(key);
    else this.high ? this.high.add(key) : this.high = new Tree(key);
  }
  depth() { return 1 + Math.max(this.low ? this.low.depth() : 0, this.high ? this.high.depth() : 0); }
}

const tree = new Tree(0), histogram = new Int32Array(64), lines = [], byLength = new Map();
for (let i = 0, x = 5; i < 6000; i++) {
  tree.add(x = (x * 75 + 74) % 65537);
  histogram[x & 63]++;
  lines.push(`key=${x};item ${i}`);
}
for (const line of lines.sort()) byLength.set(line.replace(/[0-9]+;/, "").length, line.split("=")[1]);
[queens(7, []), integrate(x => 4 / (1 + x * x) - x * 0.5, 60000), tree.depth(), histogram[1], JSON.stringify([...byLength])].join();
