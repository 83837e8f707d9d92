<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.orsastudio.feature.workbench" label="ORSA Studio Workbench" version="0.1.0.qualifier"
    provider-name="ORSA Studio">
  <description>The desktop application.</description>
  <plugin id="org.orsastudio.ui" version="0.0.0"/>
</feature>
