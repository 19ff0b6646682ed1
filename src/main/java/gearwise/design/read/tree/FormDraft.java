package gearwise.design.read.tree;

import gearwise.design.read.InputLimits;
import gearwise.design.read.binding.DesignBinder;
import gearwise.design.read.binding.Faults;
import gearwise.design.read.binding.Lexicon;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Node;
import gearwise.design.read.source.Place;
import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.units.Blanks;
import gearwise.units.DecimalMark;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Builds a design's nodes from form fields named by their paths, such as {@code drive.1.factors.fn}. */
public final class FormDraft {
    private static final Pattern ITEM_NUMBER = Pattern.compile("[1-9]\\d{0,8}");

    private final DecimalMark mark;
    private long itemsLeft = InputLimits.VALUES;

    /** A field on its way down the tree: the steps of its path, and its text. */
    private record Typed(List<String> steps, String text) {}

    private FormDraft(DecimalMark mark) {
        this.mark = mark;
    }

    public static Node of(Map<String, String> textByPath, Language language) {
        List<Typed> fields = new ArrayList<>();
        textByPath.forEach((path, text) -> {
            if (text.length() > InputLimits.FIELD || path.length() > InputLimits.FIELD) {
                throw BadFile.pastLimit(place(path), "field", InputLimits.FIELD);
            }
            List<String> steps = List.of(path.split("\\.", path.startsWith("extras.") ? 2 : -1));
            if (steps.size() > InputLimits.NESTING) {
                throw BadFile.pastLimit(place(path), "nesting", InputLimits.NESTING);
            }
            // A blank text under an item's own path, such as drive.2, keeps that item in its list.
            boolean item = steps.size() > 1
                    && ITEM_NUMBER.matcher(steps.get(steps.size() - 1)).matches();
            if (item || !Blanks.strip(text).isEmpty()) {
                fields.add(new Typed(steps, text));
            }
        });
        return new FormDraft(customaryMark(language)).node(fields, 0, "");
    }

    public static DecimalMark customaryMark(Language language) {
        return language.decimalMark() == ',' ? DecimalMark.LIKELY_COMMA : DecimalMark.LIKELY_POINT;
    }

    private Node node(List<Typed> fields, int depth, String path) {
        Map<String, List<Typed>> children = new LinkedHashMap<>();
        for (Typed field : fields) {
            if (field.steps().size() > depth) {
                children.computeIfAbsent(field.steps().get(depth), step -> new ArrayList<>())
                        .add(field);
            } else if (fields.size() == 1) {
                return new Node.Scalar(field.text(), mark, place(path));
            } else {
                return new Node.Broken(Message.of("read.shape.mapping", "key", Names.quoted(path)), place(path));
            }
        }
        boolean numbered = children.keySet().stream()
                .allMatch(step -> ITEM_NUMBER.matcher(step).matches());
        if (depth > 0 && numbered && !path.equals(Lexicon.EXTRAS)) {
            return sequence(children, depth, path);
        }
        List<Node.Field> entries = new ArrayList<>();
        children.forEach((step, below) -> {
            String childPath = Faults.path(path, step);
            entries.add(new Node.Field(step, node(below, depth + 1, childPath), place(childPath)));
        });
        return new Node.Mapping(entries, place(path));
    }

    /** A number that is left out stays as a blank item, so that every later item keeps its number. */
    private Node sequence(Map<String, List<Typed>> children, int depth, String path) {
        int last = children.keySet().stream().mapToInt(Integer::parseInt).max().orElse(0);
        DesignBinder.checkLength(path.substring(path.lastIndexOf('.') + 1), last, place(path));
        itemsLeft -= last;
        if (itemsLeft < 0) {
            throw BadFile.pastLimit(place(path), "values", InputLimits.VALUES);
        }
        List<Node> items = new ArrayList<>();
        for (int number = 1; number <= last; number++) {
            List<Typed> below = children.get(String.valueOf(number));
            String itemPath = path + "." + number;
            items.add(below == null ? new Node.Scalar("", mark, place(itemPath)) : node(below, depth + 1, itemPath));
        }
        return new Node.Sequence(items, place(path));
    }

    private static Place place(String path) {
        return new FieldPlace(path);
    }

    private record FieldPlace(String path) implements Place {
        @Override
        public Message where() {
            return Message.of(path.isEmpty() ? "read.place.form" : "read.place.field", "path", Names.quoted(path));
        }

        @Override
        public Place of(String key) {
            return new FieldPlace(Faults.path(path, key));
        }
    }
}
