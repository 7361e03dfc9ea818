<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>team</groupId>
  <artifactId>bom</artifactId>
  <version>1.2-SNAPSHOT</version>
  <packaging>pom</packaging>
  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>team</groupId>
        <artifactId>words</artifactId>
        <version>1.2-SNAPSHOT</version>
      </dependency>
    </dependencies>
  </dependencyManagement>
</project>
