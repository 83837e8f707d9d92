<?xml version="1.0" encoding="UTF-8"?>
<!-- Global settings for ./mvnw. Xtext's parent POM names snapshot repositories, which version ranges would make
     Maven contact. A mirror in the user's own settings comes first and still applies. -->
<settings xmlns="http://maven.apache.org/SETTINGS/1.2.0">
  <mirrors>
    <mirror>
      <id>all-but-central</id>
      <mirrorOf>external:*,!central</mirrorOf>
      <url>file:///blocked</url>
      <blocked>true</blocked>
    </mirror>
  </mirrors>
</settings>
