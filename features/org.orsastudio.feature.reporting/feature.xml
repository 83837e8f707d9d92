<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.orsastudio.feature.reporting" label="ORSA Studio Reporting" version="0.2.0.qualifier"
    provider-name="ORSA Studio">
  <description>The ORSA report and the BIRT runtime.</description>
  <plugin id="org.orsastudio.birt" version="0.0.0"/>
  <plugin id="org.orsastudio.report" version="0.0.0"/>
</feature>
