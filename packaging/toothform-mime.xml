<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-toothform-gear">
    <comment>Toothform gear design</comment>
    <sub-class-of type="text/plain"/>
    <icon name="toothform"/>
    <glob pattern="*.gear"/>
  </mime-type>
</mime-info>
