-- Lua raises errors and yields with longjmp. Each line here leaves C frames that way.

print(pcall(error, "plain"))
print(select(2, pcall(error, {code = 7})).code)
print(pcall(function() return 1 + {} end))
print(pcall(function() return 1 // 0 end))
print(pcall(string.rep))
print(load("return 1 +"))
print(xpcall(error, function(e) return "handled " .. e end, "once"))

-- Through C functions that call back into Lua.
print(pcall(table.sort, {3, 1, 2}, function() error("in a comparison") end))
print(pcall(string.gsub, "abc", "%w", function(c) if c == "b" then error("at " .. c) end end))

local function rethrow(depth)
  if depth == 0 then error("bottom", 0) end
  error(select(2, pcall(rethrow, depth - 1)) .. ".", 0)
end
print(pcall(rethrow, 50))

-- Lua's own limits must come before the end of the C stack.
local function endless() return 1 + endless() end
print(pcall(endless))
local function nested() return (string.gsub("x", "x", nested)) end
print(pcall(nested))

print(pcall(function()
  local guard <close> = setmetatable({}, {__close = function(_, e) print("closing after", e) end})
  error("unwound")
end))

-- Enough errors to exhaust the stack if each one leaked a few bytes of it.
local caught = 0
for i = 1, 200000 do
  if select(2, pcall(error, i)) == i then caught = caught + 1 end
end
print(caught)

local function leaves(depth)
  if depth == 0 then return coroutine.yield(1) end
  leaves(depth - 1)
  leaves(depth - 1)
end
local count = 0
for one in coroutine.wrap(function() leaves(16) end) do count = count + one end
print(count)

local across = coroutine.create(function(first)
  print(pcall(function() error(coroutine.yield(first + 1)) end))
  coroutine.yield(coroutine.wrap(function() coroutine.yield("inner") end)())
  error("the end")
end)
for _, value in ipairs{1, "resumed", 3, 4} do
  print(coroutine.status(across), coroutine.resume(across, value))
end
print(coroutine.resume(coroutine.create(function() table.sort({1, 2}, coroutine.yield) end)))

local file = assert(io.open("saved.lua", "w"))
file:write(string.format("error(%q)", string.format("%.17g", math.sqrt(2)))):close()
print(pcall(dofile, "saved.lua"))
print(os.remove("saved.lua"), (io.open("saved.lua")))
