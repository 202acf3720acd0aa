<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="anysort">
  <schema id="org.anysort.Anysort" path="/org/anysort/Anysort/">
    <key name="theme" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>'system'</default>
      <summary>Light or dark style</summary>
    </key>
    <key name="window-size" type="(ii)">
      <default>(1280, 800)</default>
      <summary>Size of the window</summary>
    </key>
    <key name="offer-course" type="b">
      <default>true</default>
      <summary>Whether a new window offers the course</summary>
    </key>
    <key name="course-scene" type="u">
      <default>0</default>
      <summary>The scene at which the course goes on, from 0</summary>
    </key>
    <key name="recent-rankings" type="as">
      <default>[]</default>
      <summary>The rankings opened last, as URIs</summary>
    </key>
  </schema>
</schemalist>
