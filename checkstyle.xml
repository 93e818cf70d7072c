<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Keeps the code from growing dense. Error Prone looks for bugs, and Spotless sets the layout. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="TreeWalker">
    <module name="CyclomaticComplexity">
      <property name="max" value="15"/>
      <property name="switchBlockAsSingleDecisionPoint" value="true"/>
    </module>
    <module name="MatchXpath">
      <property name="query" value="//QUESTION[ancestor::*[self::QUESTION or self::LAMBDA or self::LITERAL_SWITCH][1][self::QUESTION]]"/>
      <message key="matchxpath.match" value="A conditional expression is nested in another. Use if, a switch, or a named step."/>
    </module>
  </module>
</module>
