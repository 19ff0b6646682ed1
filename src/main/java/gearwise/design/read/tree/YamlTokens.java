package gearwise.design.read.tree;

import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Place;
import gearwise.design.read.source.RationedReader;
import gearwise.text.Message;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.common.Anchor;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** YAML's tokens, straight from the parser under Jackson's YAML module, which itself hides the anchors of values. */
public final class YamlTokens implements Tokens {
    private static final Set<String> NULLS = Set.of("~", "null", "Null", "NULL");

    private final String name;
    private final RationedReader reader;
    private final StreamReader stream;
    private final Parser parser;
    private int line = 1;
    private @Nullable Mark unquotedEnd;

    public YamlTokens(String name, Reader text) {
        LoadSettings settings =
                LoadSettings.builder().setCodePointLimit(Integer.MAX_VALUE).build();
        this.name = name;
        this.reader = new RationedReader(new PlainSpaces(text), () -> Place.line(name, line));
        this.stream = new StreamReader(settings, reader);
        this.parser = new ParserImpl(settings, stream);
    }

    @Override
    public Token next() {
        Token token = null;
        while (token == null) {
            Event event = nextEvent();
            line = lineOf(event.getStartMark());
            reader.renew();
            token = switch (event.getEventId()) {
                case MappingStart -> token(Kind.MAPPING, "", event);
                case SequenceStart -> token(Kind.SEQUENCE, "", event);
                case MappingEnd, SequenceEnd -> token(Kind.END, "", event);
                case Scalar -> scalar((ScalarEvent) event);
                case Alias ->
                    new Token(Kind.ALIAS, ((AliasEvent) event).getAlias().getValue(), null, line);
                case StreamEnd -> token(Kind.END_OF_FILE, "", event);
                default -> null;
            };
            unquotedEnd = event instanceof ScalarEvent scalar && scalar.isPlain()
                    ? event.getEndMark().orElse(null)
                    : null;
        }
        return token;
    }

    private Event nextEvent() {
        try {
            return parser.next();
        } catch (MarkedYamlEngineException e) {
            int at = lineOf(e.getProblemMark());
            int from = e.getContextMark().isPresent() ? lineOf(e.getContextMark()) : at;
            String cause = Names.quoted(String.valueOf(e.getProblem()));
            String key = cause.contains("TAB")
                    ? "read.file.yaml.tab"
                    : from == at ? "read.file.yaml" : "read.file.yaml.from";
            throw BadFile.at(Place.line(name, at), Message.of(key, "cause", cause, "from", from));
        } catch (ReaderException e) {
            String code = String.format(Locale.ROOT, "U+%04X", e.getCodePoint());
            throw BadFile.at(Place.file(name), Message.of("read.file.character", "code", code));
        } catch (YamlEngineException | IllegalArgumentException e) {
            Message message = Message.of("read.file.yaml", "cause", Names.quoted(String.valueOf(e.getMessage())));
            throw BadFile.at(Place.line(name, stream.getLine() + 1), message);
        }
    }

    private Token scalar(ScalarEvent event) {
        String text = event.getValue();
        boolean plain = event.isPlain() && event.getTag().isEmpty();
        if (plain && text.equals("<<")) {
            return token(Kind.MERGE, text, event);
        }
        Kind kind = !plain ? Kind.SCALAR : followsAComma(event) ? Kind.AFTER_COMMA : Kind.UNQUOTED;
        return token(kind, plain && NULLS.contains(text) ? "" : text, event);
    }

    private boolean followsAComma(Event event) {
        Mark before = unquotedEnd;
        Mark start = event.getStartMark().orElse(null);
        return before != null
                && start != null
                && start.getLine() == before.getLine()
                && start.getIndex() == before.getIndex() + 1;
    }

    private Token token(Kind kind, String text, Event event) {
        String anchor = event instanceof NodeEvent node
                ? node.getAnchor().map(Anchor::getValue).orElse(null)
                : null;
        return new Token(kind, text, anchor, line);
    }

    private int lineOf(Optional<Mark> mark) {
        return mark.isPresent() ? mark.get().getLine() + 1 : line;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    /**
     * Text copied from a web page is indented with no-break spaces, which YAML would take for part of a key. YAML allows
     * a tab after a colon, a comma or a dash, but the parser does not.
     */
    private static final class PlainSpaces extends FilterReader {
        private boolean afterSign;

        PlainSpaces(Reader text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            for (int i = offset; i < offset + read; i++) {
                boolean space = buffer[i] == Names.NO_BREAK_SPACE || (buffer[i] == '\t' && afterSign);
                buffer[i] = space ? ' ' : buffer[i];
                afterSign = buffer[i] == ' ' ? afterSign : ":,-{}[]".indexOf(buffer[i]) >= 0;
            }
            return read;
        }
    }
}
