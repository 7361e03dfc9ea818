<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>examples</groupId>
    <artifactId>conduit</artifactId>
    <version>1.0-SNAPSHOT</version>
  </parent>
  <artifactId>conduit-frontend</artifactId>

  <dependencies>
    <dependency>
      <groupId>examples</groupId>
      <artifactId>conduit-shared</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>dev.jyew</groupId>
        <artifactId>jyew-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>site</id>
            <goals>
              <goal>build</goal>
            </goals>
            <configuration>
              <config>${project.parent.basedir}</config>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
