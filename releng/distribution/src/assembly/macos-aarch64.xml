<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>macos-aarch64</id>
  <formats><format>tar.gz</format></formats>
  <baseDirectory>orsa-studio</baseDirectory>
  <componentDescriptors><componentDescriptor>src/assembly/shared.xml</componentDescriptor></componentDescriptors>
  <fileSets>
    <fileSet>
      <directory>${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse</directory>
      <outputDirectory/>
      <includes><include>configuration/**</include><include>features/**</include><include>plugins/**</include></includes>
    </fileSet>
  </fileSets>
  <files>
    <file><source>../product/root/orsa</source><outputDirectory/><fileMode>0755</fileMode></file>
  </files>
</assembly>
