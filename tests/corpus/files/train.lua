-- Other work than that of work.lua, for a profile.
local function queens(n, placed, row)
  if row > n then return 1 end
  local ways = 0
  for column = 1, n do
    local free = true
    for above = 1, row - 1 do
      local apart = placed[above] - column
      if apart == 0 or apart * apart == (row - above) * (row - above) then free = false break end
    end
    if free then
      placed[row] = column
      ways = ways + queens(n, placed, row + 1)
    end
  end
  return ways
end
print(queens(8, {}, 1))

local position, speed, steps = 1.0, 0.0, 0
while steps < 100000 and position * position < 9 do
  speed = speed - position * 0.001
  position, steps = position + speed / 1000, steps + 1
end
print(position > 0)

local Tree = {}
Tree.__index = Tree
local function leaf(key) return setmetatable({key = key}, Tree) end
function Tree:add(key)
  local side = key < self.key and "low" or "high"
  if self[side] then self[side]:add(key) else self[side] = leaf(key) end
end
function Tree:depth() return 1 + math.max(self.low and self.low:depth() or 0, self.high and self.high:depth() or 0) end

local tree, x, lines, seen = leaf(0), 5, {}, {}
for i = 1, 15000 do
  x = (x * 75 + 74) % 65537
  tree:add(x)
  seen[x] = true
  lines[#lines + 1] = ("key=%d;item %s"):format(x, i)
end
table.sort(lines)
local total = 0
for key, item in table.concat(lines, "\n"):gmatch("=(%d+);(%a+)") do total = total + tonumber(key) + #item:rep(2) end
print(tree:depth(), total)
