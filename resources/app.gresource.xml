<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/anysort/Anysort">
    <file>style.css</file>
    <file alias="icons/scalable/apps/org.anysort.Anysort.svg">icons/org.anysort.Anysort.svg</file>
    <file alias="gtk/help-overlay.ui">help-overlay.ui</file>
    <file>bench-form.ui</file>
    <file>bench-page.ui</file>
    <file>curve-chooser.ui</file>
    <file>export-dialog.ui</file>
    <file>lab-page.ui</file>
    <file>list-bar.ui</file>
    <file>rank-lists.ui</file>
    <file>rank-session.ui</file>
    <file>rank-start.ui</file>
    <file>run-page.ui</file>
    <file>transport.ui</file>
    <file>try-page.ui</file>
    <file>view-menu.ui</file>
    <file>window.ui</file>
  </gresource>
</gresources>
