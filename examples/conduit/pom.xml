<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>4.2.0</version>
    <relativePath/>
  </parent>

  <groupId>examples</groupId>
  <artifactId>conduit</artifactId>
  <version>1.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>The RealWorld blog.</description>

  <modules>
    <module>shared</module>
    <module>frontend</module>
    <module>backend</module>
  </modules>

  <properties>
    <jyew.version>0.2.0</jyew.version>
    <java.version>17</java.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.jyew</groupId>
      <artifactId>jyew-framework</artifactId>
      <version>${jyew.version}</version>
    </dependency>
    <!-- Lets an IDE's run button expand the templates. -->
    <dependency>
      <groupId>dev.jyew</groupId>
      <artifactId>jyew-junit</artifactId>
      <version>${jyew.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.jyew</groupId>
        <artifactId>jyew-maven-plugin</artifactId>
        <version>${jyew.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>expand</goal>
              <goal>expand-tests</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
