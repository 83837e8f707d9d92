<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.orsastudio.feature.core" label="ORSA Studio Core" version="0.2.0.qualifier"
    provider-name="ORSA Studio">
  <description>The study language, the projection engine and the command line.</description>
  <plugin id="org.orsastudio.diagnostics" version="0.0.0"/>
  <plugin id="org.orsastudio.math" version="0.0.0"/>
  <plugin id="org.orsastudio.tables" version="0.0.0"/>
  <plugin id="org.orsastudio.model" version="0.0.0"/>
  <plugin id="org.orsastudio.api" version="0.0.0"/>
  <plugin id="org.orsastudio.dsl" version="0.0.0"/>
  <plugin id="org.orsastudio.market" version="0.0.0"/>
  <plugin id="org.orsastudio.reserving" version="0.0.0"/>
  <plugin id="org.orsastudio.engine" version="0.0.0"/>
  <plugin id="org.orsastudio.ide" version="0.0.0"/>
  <plugin id="org.orsastudio.explain" version="0.0.0"/>
  <plugin id="org.orsastudio.runtime" version="0.0.0"/>
  <plugin id="org.orsastudio.lsp" version="0.0.0"/>
  <plugin id="org.orsastudio.cli" version="0.0.0"/>
  <plugin id="org.eclipse.lsp4j" version="0.0.0"/>
  <plugin id="org.eclipse.lsp4j.jsonrpc" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.app" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
</feature>
