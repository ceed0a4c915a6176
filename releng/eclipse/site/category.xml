<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.detsyn.feature">
    <category name="detsyn"/>
  </feature>
  <category-def name="detsyn" label="Detsyn"/>
</site>
