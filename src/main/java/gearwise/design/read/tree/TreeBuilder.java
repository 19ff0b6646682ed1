package gearwise.design.read.tree;

import gearwise.design.read.InputLimits;
import gearwise.design.read.binding.DesignBinder;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Node;
import gearwise.design.read.source.Place;
import gearwise.design.read.tree.Tokens.Kind;
import gearwise.design.read.tree.Tokens.Token;
import gearwise.text.Message;
import gearwise.units.DecimalMark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Builds one design's nodes at a time from tokens, resolves aliases, and holds all of it to the limits. */
public final class TreeBuilder {
    private final String name;
    private final Tokens tokens;
    private final InputLimits limits;
    private final Map<String, Anchored> anchors = new HashMap<>();

    private int designs;
    private Size design = Size.NOTHING;
    private Size anchored = Size.NOTHING;
    private long repeatedCharacters;
    private int deepest;

    /** How much a node holds once its aliases are written out. */
    private record Size(long values, long characters) {
        static final Size NOTHING = new Size(0, 0);

        Size plus(Size other) {
            return new Size(values + other.values, characters + other.characters);
        }

        Size minus(Size other) {
            return new Size(values - other.values, characters - other.characters);
        }

        boolean exceeds(int designs) {
            return values > (long) designs * InputLimits.VALUES
                    || characters > (long) designs * InputLimits.DESIGN_TEXT;
        }
    }

    private record Anchored(Node node, Size size, int levels) {}

    public TreeBuilder(String name, Tokens tokens, InputLimits limits) {
        this.name = name;
        this.tokens = tokens;
        this.limits = limits;
    }

    /** Passes on each design of each document, and returns their number. */
    public int forEach(Consumer<Node> sink) {
        for (Token root = tokens.next(); root.kind() != Kind.END_OF_FILE; root = tokens.next()) {
            if (root.kind() == Kind.SEQUENCE) {
                for (Token item = tokens.next(); item.kind() != Kind.END; item = tokens.next()) {
                    sink.accept(design(item, 1));
                }
            } else if (root.kind() == Kind.MAPPING) {
                sink.accept(design(root, 0));
            } else if (!root.text().isEmpty()) {
                throw BadFile.at(place(root), Message.of("read.file.text", "text", Names.quoted(root.text())));
            }
        }
        return designs;
    }

    private Node design(Token first, int depth) {
        if (++designs > limits.designs()) {
            throw BadFile.pastLimit(place(first), "designs", limits.designs());
        }
        design = Size.NOTHING;
        return node(first, depth, "");
    }

    /** The node that starts with the token, inside {@code depth} others and under the given key. */
    private Node node(Token first, int depth, String key) {
        if (first.kind() == Kind.ALIAS) {
            return alias(first, depth);
        }
        Size before = design;
        int deepestBefore = deepest;
        deepest = depth;
        if (first.text().length() > InputLimits.FIELD) {
            throw BadFile.pastLimit(place(first), "field", InputLimits.FIELD);
        }
        grow(new Size(1, first.text().length()), first);
        Node node = switch (first.kind()) {
            case MAPPING -> mapping(first, descend(depth + 1, first));
            case SEQUENCE -> sequence(first, descend(depth + 1, first), key);
            case NUMBER -> new Node.Scalar(first.text(), DecimalMark.POINT, place(first));
            default -> new Node.Scalar(first.text(), DecimalMark.LIKELY_POINT, place(first));
        };
        String anchor = first.anchor();
        if (anchor != null) {
            Size size = design.minus(before).plus(new Size(0, anchor.length()));
            remember(anchor, new Anchored(node, size, deepest - depth), first);
        }
        deepest = Math.max(deepest, deepestBefore);
        return node;
    }

    private Node sequence(Token first, int depth, String key) {
        List<Node> items = new ArrayList<>();
        for (Token item = tokens.next(); item.kind() != Kind.END; item = tokens.next()) {
            items.add(node(item, depth, ""));
            DesignBinder.checkLength(key, items.size(), place(item));
        }
        return new Node.Sequence(items, place(first));
    }

    private Node mapping(Token first, int depth) {
        List<Node.Field> fields = new ArrayList<>();
        List<Node> merged = new ArrayList<>();
        boolean extensible = false;
        for (Token token = tokens.next(); token.kind() != Kind.END; token = tokens.next()) {
            if (!(node(token, depth, "") instanceof Node.Scalar key)) {
                throw BadFile.at(place(token), Message.of("read.file.key"));
            }
            Token second = tokens.next();
            Node value = node(second, depth, key.text());
            boolean valueless = second.kind() != Kind.SCALAR && value.isBlank();
            if (token.kind() == Kind.MERGE) {
                merged.addAll(value.asList());
            } else if (valueless && extensible && token.kind() == Kind.AFTER_COMMA && startsWithDigit(key.text())) {
                fields.add(extended(fields.remove(fields.size() - 1), key.text()));
            } else if (valueless && token.kind() != Kind.SCALAR && key.text().indexOf(':') > 0) {
                // YAML takes {f1:1.5} for one key without a value.
                String[] halves = key.text().split(":", 2);
                fields.add(new Node.Field(halves[0], new Node.Scalar(halves[1], key.mark(), key.place()), key.place()));
            } else {
                fields.add(new Node.Field(key.text(), value, place(token)));
            }
            extensible = token.kind() != Kind.MERGE
                    && second.anchor() == null
                    && second.kind() != Kind.ALIAS
                    && endsWithDigit(fields.get(fields.size() - 1).value());
        }
        return new Node.Mapping(merged.isEmpty() ? fields : merge(merged, fields), place(first));
    }

    /** Between braces, YAML ends a value at its decimal comma, and takes the rest for a key. */
    private static Node.Field extended(Node.Field field, String rest) {
        Node.Scalar start = (Node.Scalar) field.value();
        if (start.text().length() + rest.length() >= InputLimits.FIELD) {
            throw BadFile.pastLimit(field.place(), "field", InputLimits.FIELD);
        }
        return new Node.Field(
                field.key(), new Node.Scalar(start.text() + "," + rest, start.mark(), start.place()), field.place());
    }

    private static boolean startsWithDigit(String text) {
        return !text.isEmpty() && Character.isDigit(text.charAt(0));
    }

    private static boolean endsWithDigit(Node node) {
        return node instanceof Node.Scalar scalar
                && !scalar.isBlank()
                && Character.isDigit(scalar.text().charAt(scalar.text().length() - 1));
    }

    /** YAML's merge: a mapping's own keys win, then those of the earlier source. */
    private static List<Node.Field> merge(List<Node> sources, List<Node.Field> own) {
        Set<String> taken = new HashSet<>();
        own.forEach(field -> taken.add(field.key()));
        List<Node.Field> fields = new ArrayList<>();
        for (Node source : sources) {
            if (!(source instanceof Node.Mapping mapping)) {
                throw BadFile.at(source.place(), Message.of("read.file.merge"));
            }
            mapping.fields().stream()
                    .filter(field -> !taken.contains(field.key()))
                    .forEach(fields::add);
            mapping.fields().forEach(field -> taken.add(field.key()));
        }
        fields.addAll(own);
        return fields;
    }

    private Node alias(Token token, int depth) {
        Anchored target = anchors.get(token.text());
        if (target == null) {
            throw BadFile.at(place(token), Message.of("read.file.alias", "text", Names.quoted(token.text())));
        }
        descend(depth + target.levels(), token);
        grow(target.size(), token);
        repeatedCharacters += target.size().characters() + target.size().values();
        if (repeatedCharacters > limits.bytes()) {
            throw BadFile.pastLimit(place(token), "aliases", limits.bytes() / InputLimits.MEGABYTE);
        }
        return target.node();
    }

    /** Anchored nodes outlive their design, so together they may be only as large as a few designs. */
    private void remember(String anchor, Anchored target, Token token) {
        Anchored replaced = anchors.put(anchor, target);
        anchored = anchored.plus(target.size()).minus(replaced == null ? Size.NOTHING : replaced.size());
        if (anchored.exceeds(InputLimits.ANCHORED_DESIGNS)) {
            throw BadFile.pastLimit(place(token), "anchors", InputLimits.ANCHORED_DESIGNS * InputLimits.VALUES);
        }
    }

    private int descend(int depth, Token token) {
        if (depth > InputLimits.NESTING) {
            throw BadFile.pastLimit(place(token), "nesting", InputLimits.NESTING);
        }
        deepest = Math.max(deepest, depth);
        return depth;
    }

    private void grow(Size size, Token token) {
        design = design.plus(size);
        if (design.values() > InputLimits.VALUES) {
            throw BadFile.pastLimit(place(token), "values", InputLimits.VALUES);
        } else if (design.characters() > InputLimits.DESIGN_TEXT) {
            throw BadFile.pastLimit(place(token), "text", InputLimits.DESIGN_TEXT);
        }
    }

    private Place place(Token token) {
        return Place.line(name, token.line());
    }
}
