-- fails: keep all the code in this file
local utils = require "utils"
