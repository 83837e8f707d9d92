<?xml version="1.0" encoding="UTF-8"?>
<!-- What every system's archive holds beside the product. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>${root.directory}</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>docs/**</include>
        <include>examples/**</include>
      </includes>
      <excludes>
        <exclude>examples/*/out/**</exclude>
        <exclude>examples/*/target/**</exclude>
      </excludes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/sdk</directory>
      <outputDirectory>sdk</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/src/root</directory>
      <outputDirectory/>
    </fileSet>
  </fileSets>
</component>
