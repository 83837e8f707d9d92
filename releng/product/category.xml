<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.orsastudio.feature.core"><category name="orsa"/></feature>
  <feature id="org.orsastudio.feature.engines"><category name="orsa"/></feature>
  <feature id="org.orsastudio.feature.reporting"><category name="orsa"/></feature>
  <feature id="org.orsastudio.feature.workbench"><category name="orsa"/></feature>
  <category-def name="orsa" label="ORSA Studio"/>
</site>
