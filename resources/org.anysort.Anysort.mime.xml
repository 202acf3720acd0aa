<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-anysort-lesson">
    <comment>Anysort lesson</comment>
    <comment xml:lang="fr">leçon Anysort</comment>
    <sub-class-of type="text/plain"/>
    <icon name="org.anysort.Anysort"/>
    <glob pattern="*.lesson"/>
    <magic><match type="string" offset="0:3" value="[Anysort Lesson]"/></magic>
  </mime-type>
  <mime-type type="application/x-anysort-result">
    <comment>Anysort benchmark result</comment>
    <comment xml:lang="fr">résultat de banc d’essai Anysort</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.anysort.Anysort"/>
    <!-- A light glob: other JSON files keep their type, unless their content says otherwise. -->
    <glob pattern="*.json" weight="10"/>
    <magic priority="80"><match type="string" offset="0:32" value="&quot;anysort-result&quot;"/></magic>
  </mime-type>
  <mime-type type="application/x-anysort-ranking">
    <comment>Anysort ranking</comment>
    <comment xml:lang="fr">classement Anysort</comment>
    <sub-class-of type="text/plain"/>
    <icon name="org.anysort.Anysort"/>
    <glob pattern="*.ranking"/>
    <magic><match type="string" offset="0:32" value="&quot;anysort-ranking&quot;"/></magic>
  </mime-type>
</mime-info>
