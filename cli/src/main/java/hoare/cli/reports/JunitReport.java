package hoare.cli.reports;

import hoare.parser.text.Severity;
import hoare.verifier.Finding;
import hoare.verifier.Result;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * JUnit's XML: a suite for each file, and a case for each item, which passes if it would leave the
 * exit status 0.
 */
final class JunitReport implements Report {
  private static final Pattern NOT_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\uD7FF\\uE000-\\uFFFD\\x{10000}-\\x{10FFFF}]");

  private record Suite(String file, List<Result> results) {}

  private final Terminal terminal;
  private final Replay replay;
  private final boolean strict;
  private final List<Suite> suites = new ArrayList<>();

  JunitReport(Terminal terminal, Replay replay, boolean strict) {
    this.terminal = terminal;
    this.replay = replay;
    this.strict = strict;
  }

  @Override
  public void add(String file, List<Result> results) {
    suites.add(new Suite(file, results));
  }

  @Override
  public void finish() {
    try {
      XMLStreamWriter xml =
          XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(terminal.out());
      xml.writeStartDocument("UTF-8", "1.0");
      open(xml, 0, "testsuites");
      counts(xml, "hoare", suites.stream().flatMap(suite -> suite.results().stream()).toList());
      for (Suite suite : suites) {
        open(xml, 1, "testsuite");
        counts(xml, suite.file(), suite.results());
        for (int i = 0; i < suite.results().size(); i++) {
          testCase(xml, suite, i);
        }
        close(xml, 1);
      }
      close(xml, 0);
      xml.writeEndDocument();
      xml.flush();
      terminal.out().println();
    } catch (XMLStreamException defect) {
      throw new IllegalStateException(defect);
    }
  }

  private static void open(XMLStreamWriter xml, int depth, String name) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(name);
  }

  private static void close(XMLStreamWriter xml, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeEndElement();
  }

  /** XML has no way to write most control characters. */
  private static String legal(String text) {
    return NOT_XML.matcher(text).replaceAll("\uFFFD");
  }

  /** The element that says why the case does not pass, or nothing. */
  private String problem(Result result) {
    int status = ExitStatus.of(List.of(result), strict);
    return status == ExitStatus.OK ? "" : status == ExitStatus.ERROR ? "error" : "failure";
  }

  private void counts(XMLStreamWriter xml, String name, List<Result> results)
      throws XMLStreamException {
    List<String> problems = results.stream().map(this::problem).toList();
    xml.writeAttribute("name", legal(name));
    xml.writeAttribute("tests", String.valueOf(results.size()));
    xml.writeAttribute("failures", String.valueOf(Collections.frequency(problems, "failure")));
    xml.writeAttribute("errors", String.valueOf(Collections.frequency(problems, "error")));
  }

  private void testCase(XMLStreamWriter xml, Suite suite, int index) throws XMLStreamException {
    Result result = suite.results().get(index);
    List<Finding> news = Expected.news(result);
    // A name that survives edits lets a CI server follow the item, but it must be unique.
    String name =
        result
            .name()
            .filter(
                own ->
                    suite.results().stream()
                            .filter(other -> other.name().equals(result.name()))
                            .count()
                        == 1)
            .orElse(result.name().orElse("item") + " " + (index + 1));
    open(xml, 2, "testcase");
    xml.writeAttribute("name", legal(name));
    xml.writeAttribute("classname", legal(suite.file()));
    xml.writeAttribute("file", legal(suite.file()));
    xml.writeAttribute("line", String.valueOf(result.line()));
    String problem = problem(result);
    if (!problem.isEmpty() || !news.isEmpty()) {
      xml.writeStartElement(problem.isEmpty() ? "system-out" : problem);
      if (!problem.isEmpty()) {
        xml.writeAttribute("type", result.verdict().toString());
        xml.writeAttribute(
            "message",
            legal(
                result.verdict()
                    + news.stream()
                        .min(Comparator.comparing(finding -> finding.severity() == Severity.NOTE))
                        .map(first -> ": " + first.message())
                        .orElse("")));
      }
      StringWriter text = new StringWriter();
      Terminal plain = Terminal.plain(new PrintWriter(text));
      new FindingPrinter(plain, plain.out())
          .printAll(suite.file(), result, replay.of(suite.file(), suite.results(), index));
      xml.writeCharacters(legal(text.toString().stripTrailing()));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }
}
