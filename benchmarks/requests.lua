-- Arguments: method, path, the body's file, the first number, and the number at which to wrap round to 0.
-- Each @@ in the path or the body becomes the next number, at seven digits, so that requests differ.

local head, tail, first, cycle
local sent = 0

function init(args)
  local body = assert(io.open(args[3], "rb")):read("*a"):gsub("@@", "@@@@@@@")
  local path = args[2]:gsub("@@", "@@@@@@@")
  local text = wrk.format(args[1], path, { ["Content-Type"] = "application/json" }, #body > 0 and body or nil)
  local at = text:find("@@@@@@@", 1, true)
  head, tail = text:sub(1, at and at - 1), at and text:sub(at + 7)
  first, cycle = tonumber(args[4]), tonumber(args[5])
end

function request()
  sent = sent + 1
  return tail and head .. string.format("%07d", (first + sent) % cycle) .. tail or head
end

function done(summary, latency)
  local errors = summary.errors
  io.write(string.format(
    '\n{"requests": %d, "seconds": %f, "p50": %f, "p99": %f, "errors": %d}\n',
    summary.requests, summary.duration / 1e6, latency:percentile(50) / 1e3, latency:percentile(99) / 1e3,
    errors.connect + errors.read + errors.write + errors.status + errors.timeout
  ))
end
