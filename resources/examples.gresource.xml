<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/anysort/Anysort">
    <file>examples/course.lesson</file>
    <file>examples/figure-1.lesson</file>
    <file>examples/figure-2.lesson</file>
    <file>examples/figure-3.lesson</file>
    <file>examples/figure-4.lesson</file>
    <file>examples/bumps.lesson</file>
    <file>examples/thousand.lesson</file>
    <file>examples/epsort.lesson</file>
    <file>examples/epsort-finish.lesson</file>
    <file>examples/mistake.lesson</file>
  </gresource>
</gresources>
