<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>hoare</groupId>
    <artifactId>hoare</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hoare-semantics</artifactId>
  <description>What programs do: the interpreter and the textbook semantics.</description>

  <dependencies>
    <dependency>
      <groupId>hoare</groupId>
      <artifactId>hoare-parser</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>hoare</groupId>
      <artifactId>hoare-lambda</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pcollections</groupId>
      <artifactId>pcollections</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
      <version>9.9.1</version>
    </dependency>
  </dependencies>
</project>
