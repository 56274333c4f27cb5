#!/usr/bin/env lua
--[==[ a long ]] comment, it's
still one ]==] local LIMIT <const> = 0x1p4 + 3e-2 // .5 -- [[ short
local text = [=[
no \escape, ]] or -- comment ]=] .. "--" .. 'it\'s \u{48}\065' .. "a\z
   b" .. 1 .. #list[ids[1]]
function Stack.items:push(größe, ...) return self.size ~= nil and true end
local t = { key = 1, [2] = require "json"; run = function() end, goto = 3 }
for i = 1, 10 do goto next; ::next:: print[[x]] end
s = "unfinished
local done = t.end
---@param text string
local trim = function(text) return string.sub(text:lower(), first(text)) end
