<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/anysort/Anysort">
    <file>web/canvas.js</file>
    <file>web/player.js</file>
    <file>web/page.css</file>
  </gresource>
</gresources>
