package gearwise.design.read.tree;

import gearwise.design.read.InputLimits;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Place;
import gearwise.design.read.source.RationedReader;
import gearwise.text.Message;
import java.io.IOException;
import java.io.Reader;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** JSON's tokens. Comments and trailing commas are let through, since they can mean only one thing. */
final class JsonTokens implements Tokens {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
            .build();

    /** The parser's messages end in advice for programmers. */
    private static final Pattern ADVICE =
            Pattern.compile("(?s) \\((start marker|for \\w+ starting|consider).*|: enable .*");

    private final String name;
    private final RationedReader reader;
    private final JsonParser parser;
    private int line = 1;

    JsonTokens(String name, Reader text) {
        this.name = name;
        this.reader = new RationedReader(text, () -> Place.line(name, line));
        this.parser = FACTORY.createParser(ObjectReadContext.empty(), reader);
    }

    @Override
    public Token next() {
        try {
            JsonToken token = parser.nextToken();
            if (token == null) {
                return new Token(Kind.END_OF_FILE, "", null, line);
            }
            line = parser.currentTokenLocation().getLineNr();
            reader.renew();
            Kind kind = switch (token) {
                case START_OBJECT -> Kind.MAPPING;
                case START_ARRAY -> Kind.SEQUENCE;
                case END_OBJECT, END_ARRAY -> Kind.END;
                case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> Kind.NUMBER;
                default -> Kind.SCALAR;
            };
            return new Token(kind, token == JsonToken.VALUE_NULL ? "" : parser.getString(), null, line);
        } catch (StreamConstraintsException e) {
            throw BadFile.pastLimit(Place.line(name, line), "field", InputLimits.FIELD);
        } catch (JacksonException e) {
            TokenStreamLocation location = e.getLocation();
            String cause =
                    ADVICE.matcher(String.valueOf(e.getOriginalMessage())).replaceFirst("");
            throw BadFile.at(
                    Place.line(name, location == null ? line : location.getLineNr()),
                    Message.of("read.file.json", "cause", Names.quoted(cause)));
        }
    }

    @Override
    public void close() throws IOException {
        parser.close();
        reader.close();
    }
}
