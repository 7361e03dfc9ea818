<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>team</groupId>
    <artifactId>team</artifactId>
    <version>1.2-SNAPSHOT</version>
  </parent>
  <artifactId>words</artifactId>
  <dependencies>
    <dependency>
      <groupId>dev.jyew</groupId>
      <artifactId>jyew-framework</artifactId>
      <version>${jyew.version}</version>
    </dependency>
  </dependencies>
</project>
