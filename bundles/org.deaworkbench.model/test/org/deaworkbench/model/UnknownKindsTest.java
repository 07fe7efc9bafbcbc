package org.deaworkbench.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPath;
import javax.xml.xpath.XPathFactory;
import org.deaworkbench.model.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Node;

class UnknownKindsTest {
  private static final String STUDY =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <s:Study xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:s="urn:dea-workbench:study:2" xmlns:a="urn:a" xmlns:b="urn:b">
        <factors id="x" name="x"/>
        <analyses xsi:type="a:Odd" id="a1" name="First" note="1 &lt; 2 &amp; &quot;q&quot;&#xA;next" column="x">
          <rows xsi:type="b:Row" name="inner" id="r1"/>
          <analyses>text &amp; more</analyses>
        </analyses>
        <analyses xsi:type="s:MpssAnalysis" id="a2" name="Second"/>
        <analyses xmlns:c="urn:c" xsi:type="c:Odd" id="a3" name="Third"/>
      </s:Study>
      """;

  @TempDir Path folder;

  @Test
  void anUnknownKindSurvivesRenamingAndSaving() throws Exception {
    Study study = DeaFiles.loadStudy(Files.writeString(folder.resolve("odd.dea"), STUDY));
    assertEquals(
        List.of("UnknownAnalysis", "MpssAnalysis", "UnknownAnalysis"),
        study.getAnalyses().stream().map(analysis -> analysis.eClass().getName()).toList());
    study.getAnalyses().get(0).setName("A & B");
    Path saved = folder.resolve("saved.dea");
    DeaFiles.save(study, saved);

    DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
    Node root = parsers.newDocumentBuilder().parse(saved.toFile()).getDocumentElement();
    XPath path = XPathFactory.newDefaultInstance().newXPath();
    assertEquals("A & B", path.evaluate("analyses[1]/@name", root));
    assertEquals("1 < 2 & \"q\"\nnext", path.evaluate("analyses[1]/@note", root));
    assertEquals("text & more", path.evaluate("analyses[1]/analyses", root));
    assertEquals("inner r1", path.evaluate("concat(//rows/@name, ' ', //rows/@id)", root));
    Node row = path.evaluateExpression("//rows", root, Node.class);
    assertEquals("urn:a urn:b", row.lookupNamespaceURI("a") + " " + row.lookupNamespaceURI("b"));
    assertEquals(
        "urn:c", path.evaluateExpression("analyses[3]", root, Node.class).lookupNamespaceURI("c"));

    Path again = folder.resolve("again.dea");
    DeaFiles.save(DeaFiles.loadStudy(saved), again);
    assertEquals(Files.readString(saved), Files.readString(again));
  }
}
