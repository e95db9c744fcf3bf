
-- Prints one line of figures for the bench command to read.
local threads = {}

function setup(thread)
  threads[#threads + 1] = thread
end

function done(summary, latency)
  local e = summary.errors
  local failed = e.connect + e.read + e.write + e.status + e.timeout + (threads[1]:get("wrong") or 0)
  local rate = summary.requests / summary.duration * 1e6
  print(string.format("RESULT %f %f %d %d %d", rate, threads[1]:get("steady") or 0, latency:percentile(50), latency:percentile(99), failed))
end
