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

  <artifactId>expressions</artifactId>
  <name>Mellin expressions</name>
  <description>The formula language: a subset of the Wolfram Language.</description>

  <dependencies>
    <dependency>
      <groupId>dev.mellin</groupId>
      <artifactId>distributions</artifactId>
    </dependency>
    <dependency>
      <groupId>org.pcollections</groupId>
      <artifactId>pcollections</artifactId>
      <version>5.0.0</version>
    </dependency>
  </dependencies>
</project>
