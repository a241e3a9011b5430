-- Calls, arithmetic, tables, strings, closures and the collector. It raises no
-- error, so that a build without longjmp can run it too.
local function fib(n) if n < 2 then return n end return fib(n - 1) + fib(n - 2) end
print(fib(30))

local composite, primes = {}, 0
for i = 2, 1000000 do
  if not composite[i] then
    primes = primes + 1
    for j = i * i, 1000000, i do composite[j] = true end
  end
end
print(primes)

local inside = 0
for y = -1, 1, 1 / 64 do
  for x = -2, 1, 1 / 64 do
    local re, im, n = 0, 0, 0
    while n < 100 and re * re + im * im < 4 do re, im, n = re * re - im * im + x, 2 * re * im + y, n + 1 end
    if n == 100 then inside = inside + 1 end
  end
end
print(inside)

local Node = {}
Node.__index = Node
function Node.new(depth)
  if depth == 0 then return setmetatable({}, Node) end
  return setmetatable({left = Node.new(depth - 1), right = Node.new(depth - 1)}, Node)
end
function Node:size() return self.left and 1 + self.left:size() + self.right:size() or 1 end
local nodes = 0
for _ = 1, 20 do nodes = nodes + Node.new(12):size() end
print(nodes)

local seed, words, counts = 1, {}, {}
for i = 1, 60000 do
  seed = seed * 48271 % 2147483647
  words[i] = string.format("w%x", seed % 5000)
end
local text = table.concat(words, " ")
for word in text:gmatch("%w+") do counts[word] = (counts[word] or 0) + 1 end
table.sort(words, function(a, b) return a < b end)
print(words[1], words[#words], counts[words[1]], select(2, text:upper():gsub("W1%x", "%0!")))
