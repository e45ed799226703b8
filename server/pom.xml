<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>hoare</groupId>
    <artifactId>hoare</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>hoare-server</artifactId>
  <description>The language server and the playground.</description>

  <dependencies>
    <dependency>
      <groupId>hoare</groupId>
      <artifactId>hoare-verifier</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>0.24.0</version>
    </dependency>
  </dependencies>
</project>
