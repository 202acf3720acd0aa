-- fails: Only os.time() works
function sort(list, less) local start = os.clock() end
