package gearwise.report.html;

import gearwise.advisor.result.Outcome;
import gearwise.report.Format;
import gearwise.report.ReportOptions;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** An HTML report, read by an XML parser so that any stray markup fails the test. */
public record HtmlPage(Document document) {

    public static HtmlPage of(ReportOptions options, List<? extends Outcome> outcomes) throws Exception {
        byte[] html = Reports.render(Format.HTML, options, outcomes);
        return new HtmlPage(
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(html)));
    }

    public static HtmlPage of(ReportOptions options, String yaml) throws Exception {
        return of(options, Reports.judge(yaml, options.purpose()));
    }

    public List<Node> nodes(String xpath) throws XPathExpressionException {
        NodeList found =
                (NodeList) XPathFactory.newInstance().newXPath().evaluate(xpath, document, XPathConstants.NODESET);
        return IntStream.range(0, found.getLength()).mapToObj(found::item).toList();
    }

    /** The words of each node, with single spaces. */
    public List<String> texts(String xpath) throws XPathExpressionException {
        return nodes(xpath).stream()
                .map(node ->
                        node.getTextContent().replaceAll("[\\s\u00a0]+", " ").strip())
                .toList();
    }

    public String text() throws XPathExpressionException {
        return texts("//body").get(0);
    }
}
