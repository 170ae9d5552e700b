<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.mellin</groupId>
    <artifactId>mellin</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>validation</artifactId>
  <name>Mellin validation</name>
  <description>Checks claims numerically, and holds the ledger of five papers.</description>

  <dependencies>
    <dependency>
      <groupId>dev.mellin</groupId>
      <artifactId>expressions</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tomlj</groupId>
      <artifactId>tomlj</artifactId>
      <version>1.1.1</version>
    </dependency>
  </dependencies>
</project>
