package gearwise.design.read.cells;

import gearwise.design.read.source.Content;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLEventWriter;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** Copies a workbook without the two things of Strict Open XML that its reader lacks: the links' namespace, and ISO dates. */
final class PlainWorkbook {
    static final String STRICT_LINKS = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private PlainWorkbook() {}

    /** @param parts those that hold either; they have been held to the limits */
    static Content of(Content strict, Set<String> parts) throws IOException, XMLStreamException {
        Content copy = Content.temporary();
        try (ZipFile zip = WorkbookScan.open(strict);
                ZipArchiveOutputStream out = new ZipArchiveOutputStream(Objects.requireNonNull(copy.file()))) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (parts.contains(entry.getName())) {
                    out.putArchiveEntry(new ZipArchiveEntry(entry.getName()));
                    try (InputStream part = zip.getInputStream(entry)) {
                        rewrite(part, new BufferedOutputStream(out));
                    }
                    out.closeArchiveEntry();
                } else {
                    out.addRawArchiveEntry(entry, zip.getRawInputStream(entry));
                }
            }
        } catch (IOException | XMLStreamException | RuntimeException e) {
            copy.close();
            throw e;
        }
        return copy;
    }

    private static void rewrite(InputStream part, OutputStream out) throws IOException, XMLStreamException {
        XMLEventFactory events = XMLEventFactory.newDefaultFactory();
        XMLOutputFactory writers = XMLOutputFactory.newDefaultFactory();
        writers.setProperty(XMLOutputFactory.IS_REPAIRING_NAMESPACES, true);
        XMLEventReader reader = WorkbookScan.parsers().createXMLEventReader(part);
        XMLEventWriter writer = writers.createXMLEventWriter(out, "UTF-8");
        while (reader.hasNext()) {
            XMLEvent event = reader.nextEvent();
            if (event.isStartElement()) {
                StartElement start = event.asStartElement();
                List<Attribute> attributes = new ArrayList<>();
                start.getAttributes().forEachRemaining(attribute -> attributes.add(plain(attribute, events)));
                writer.add(events.createStartElement(start.getName(), attributes.iterator(), start.getNamespaces()));
            } else if (event.isEndElement() || event.isCharacters()) {
                writer.add(event);
            }
        }
        writer.flush();
        out.flush();
    }

    private static Attribute plain(Attribute attribute, XMLEventFactory events) {
        QName name = attribute.getName();
        if (name.getNamespaceURI().equals(STRICT_LINKS)) {
            return events.createAttribute("link", LINKS, name.getLocalPart(), attribute.getValue());
        }
        return name.getLocalPart().equals("t") && attribute.getValue().equals("d")
                ? events.createAttribute("t", "str")
                : attribute;
    }
}
