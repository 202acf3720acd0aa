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
  <key name="recent-rankings" type="as">
      <default>[]</default>
      <summary>The rankings opened last, as URIs</summary>
    </key>
  </schema>
</schemalist>
