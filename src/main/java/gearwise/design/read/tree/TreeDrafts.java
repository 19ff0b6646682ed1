package gearwise.design.read.tree;

import gearwise.design.read.InputFormat;
import gearwise.design.read.InputLimits;
import gearwise.design.read.source.DecodedText;
import gearwise.design.read.source.Draft;
import gearwise.design.read.source.Drafts;
import gearwise.design.read.source.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The designs of a YAML or JSON text. A short text is parsed once; a long one twice, to keep none of it in memory. */
public final class TreeDrafts implements Drafts {
    private static final int MOST_BYTES_KEPT = 200_000;

    private final DecodedText text;
    private final InputFormat format;
    private final InputLimits limits;
    private final List<Node> kept = new ArrayList<>();
    private final int count;

    public TreeDrafts(DecodedText text, InputFormat format, InputLimits limits) throws IOException {
        this.text = text;
        this.format = format;
        this.limits = limits;
        this.count = parse(text.content().size() <= MOST_BYTES_KEPT ? kept::add : draft -> {});
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public void forEach(Consumer<Draft> drafts) throws IOException {
        Consumer<Node> sink = node -> drafts.accept(own -> node);
        if (kept.size() == count) {
            kept.forEach(sink);
        } else {
            parse(sink);
        }
    }

    private int parse(Consumer<Node> sink) throws IOException {
        try (Tokens tokens = format == InputFormat.JSON
                ? new JsonTokens(text.name(), text.open())
                : new YamlTokens(text.name(), text.open())) {
            return new TreeBuilder(text.name(), tokens, limits).forEach(sink);
        }
    }
}
