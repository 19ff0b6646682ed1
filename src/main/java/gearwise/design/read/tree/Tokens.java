package gearwise.design.read.tree;

import gearwise.design.read.source.BadFile;
import java.io.Closeable;
import org.jspecify.annotations.Nullable;

/** A YAML or JSON text as a flat run of tokens. A syntax error is a {@link BadFile}. */
public interface Tokens extends Closeable {

    enum Kind {
        MAPPING,
        SEQUENCE,
        /** The end of a mapping or a sequence. */
        END,
        SCALAR,
        /** A YAML scalar without quotes. */
        UNQUOTED,
        /** One that only a comma parts from the one before: the 5 of <code>{f1: 1,5}</code>. */
        AFTER_COMMA,
        /** A number in the format's own syntax, whose point is certainly decimal. */
        NUMBER,
        /** YAML's {@code <<}. */
        MERGE,
        /** The text is the anchor's name. */
        ALIAS,
        END_OF_FILE
    }

    /** One token; {@code anchor} is the name that aliases know its node by. */
    record Token(Kind kind, String text, @Nullable String anchor, int line) {}

    Token next();
}
