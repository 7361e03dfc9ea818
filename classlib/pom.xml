<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.jyew</groupId>
    <artifactId>jyew-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>jyew-classlib</artifactId>
  <name>jyew class library</name>
  <description>What TeaVM's class library lacks or gets wrong. The compiler reads it; no JVM runs it.</description>

  <properties>
    <!-- Nothing is serialised in a browser. -->
    <lint.flags>-Xlint:all,-processing,-classfile,-serial</lint.flags>
    <!-- These checks steer programs away from parts of the JDK, which this module has to implement. -->
    <errorprone.module.flags>-Xep:JavaLangClash:OFF -Xep:JdkObsolete:OFF -Xep:JavaUtilDate:OFF -Xep:UnsynchronizedOverridesSynchronized:OFF -Xep:EnumOrdinal:OFF -Xep:JavaPeriodGetDays:OFF -Xep:JavaDurationGetSecondsToToSeconds:OFF -Xep:UndefinedEquals:OFF</errorprone.module.flags>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.teavm</groupId>
      <artifactId>teavm-jso-apis</artifactId>
      <version>${teavm.version}</version>
    </dependency>
  </dependencies>
</project>
