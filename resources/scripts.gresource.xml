<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/anysort/Anysort">
    <file>scripts/baiesort.lua</file>
    <file>scripts/bubble.lua</file>
    <file>scripts/chain-merge-v.lua</file>
    <file>scripts/chain-merge-x.lua</file>
    <file>scripts/closest-rho.lua</file>
    <file>scripts/corsort-script.lua</file>
    <file>scripts/greatest-gain.lua</file>
    <file>scripts/guards.lua</file>
    <file>scripts/insertion.lua</file>
    <file>scripts/largest-interval.lua</file>
    <file>scripts/quicksort-median.lua</file>
    <file>scripts/rho-script.lua</file>
    <file>scripts/selection.lua</file>
    <file>scripts/template.lua</file>
  </gresource>
</gresources>
