<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>hoare</groupId>
    <artifactId>hoare</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hoare-vcgen</artifactId>
  <description>What must be proved: the rules of Hoare logic.</description>

  <dependencies>
    <dependency>
      <groupId>hoare</groupId>
      <artifactId>hoare-parser</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pcollections</groupId>
      <artifactId>pcollections</artifactId>
    </dependency>
  </dependencies>
</project>
