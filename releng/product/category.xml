<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="towbar" label="Towbar"/>
  <feature id="org.towbar.engine"><category name="towbar"/></feature>
  <feature id="org.towbar.workbench"><category name="towbar"/></feature>
</site>
