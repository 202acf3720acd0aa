<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/anysort/Anysort">
    <file>style.css</file>
    <file>opaque.css</file>
    <file alias="icons/scalable/apps/org.anysort.Anysort.svg">icons/org.anysort.Anysort.svg</file>
    <file>course/course-bar.ui</file>
    <file>course/course-editor.ui</file>
    <file>course/task-line.ui</file>
    <file>benchmark/bench-form.ui</file>
    <file>benchmark/bench-page.ui</file>
    <file>explore/algorithm-chooser.ui</file>
    <file>widgets/export-dialog.ui</file>
    <file>estimators/estimators-page.ui</file>
    <file>explore/list-bar.ui</file>
    <file>rank/rank-sidebar.ui</file>
    <file>rank/rank-session.ui</file>
    <file>rank/rank-start.ui</file>
    <file>rank/import-bar.ui</file>
    <file>explore/run-controls.ui</file>
    <file>explore/run-page.ui</file>
    <file>explore/script-editor.ui</file>
    <file>explore/playback-bar.ui</file>
    <file>explore/try-page.ui</file>
    <file>widgets/view-menu.ui</file>
    <file>window.ui</file>
  </gresource>
</gresources>
