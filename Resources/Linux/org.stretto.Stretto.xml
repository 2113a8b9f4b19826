<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-stretto-project">
    <comment>Stretto project</comment>
    <sub-class-of type="application/json"/>
    <icon name="org.stretto.Stretto"/>
    <glob pattern="*.stretto"/>
  </mime-type>
  <mime-type type="application/x-dawproject">
    <comment>DAWproject song</comment>
    <sub-class-of type="application/zip"/>
    <glob pattern="*.dawproject"/>
  </mime-type>
</mime-info>
