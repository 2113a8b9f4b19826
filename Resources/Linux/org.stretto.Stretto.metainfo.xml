<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.stretto.Stretto</id>
  <name>Stretto</name>
  <summary>Arrange, record and mix music in nested groups</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Stretto is a digital audio workstation whose groups are musical objects. A metatrack changes the speed,
      pitch and position of all it holds, and can be placed anywhere as a clip.
    </p>
    <p>
      It opens MIDI and audio files as they are, plays to external synths, records, hosts VST3, LV2, LADSPA and
      CLAP plug-ins, and turns a typed melody into notes and sheet music.
    </p>
  </description>
  <launchable type="desktop-id">org.stretto.Stretto.desktop</launchable>
  <provides>
    <binary>stretto</binary>
    <mediatype>application/x-stretto-project</mediatype>
    <mediatype>application/x-dawproject</mediatype>
    <mediatype>audio/midi</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
