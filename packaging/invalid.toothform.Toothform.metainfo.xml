<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <!-- The format asks for a domain, and Toothform has none: .invalid is reserved for that case. -->
  <id>invalid.toothform.Toothform</id>
  <name>Toothform</name>
  <summary>Design, understand and inspect involute gear teeth</summary>
  <developer_name>Toothform developers</developer_name>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Toothform draws the tooth that the cutter really leaves on a spur or helical gear, external or internal. Drag a
      parameter, and the outline and the thickness along the tooth follow at once.
    </p>
    <ul>
      <li>Check a pair for contact ratio, backlash and interference</li>
      <li>Turn a tolerance into limits for chord, span and pins, and print an inspection sheet</li>
      <li>Find the root stress by finite elements, and the fillet that lowers it most</li>
      <li>Size a pair for a duty, rate it by ISO 6336, and make it quiet with tip relief</li>
      <li>Export solids for CAD, and outlines for wire, laser and water jet</li>
    </ul>
  </description>
  <launchable type="desktop-id">toothform.desktop</launchable>
  <provides>
    <binary>toothform</binary>
    <mediatype>application/x-toothform-gear</mediatype>
  </provides>
  <releases>
    <release version="2.0.0" date="2026-12-24"/>
  </releases>
  <content_rating type="oars-1.1"/>
</component>
