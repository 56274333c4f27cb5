global<const> print
global count, total
global function sum(...values) end
local global = 1
