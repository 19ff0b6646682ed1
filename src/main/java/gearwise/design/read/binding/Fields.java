package gearwise.design.read.binding;

import gearwise.design.read.binding.Lexicon.Section;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Node;
import gearwise.design.read.source.Place;
import gearwise.text.Message;
import gearwise.units.DecimalMark;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The keys that one section of a design states, under their proper names.
 *
 * @param path the section's path, such as {@code drive.2}
 * @param stated without the keys that were left blank
 */
public record Fields(String path, Map<String, Node.Field> stated, Place place) {

    /** Sorts a node's keys out, and notes each that is unknown, misplaced or given twice. */
    static Fields of(Node node, Section section, String path, Lexicon lexicon, Faults faults) {
        Map<String, Node.Field> stated = new LinkedHashMap<>();
        for (Node.Field field : entries(node, path, faults)) {
            if (faults.isFull()) {
                break;
            }
            String name = Names.match(field.key(), lexicon.names(section));
            if (name == null) {
                faults.add(
                        field.place(),
                        path,
                        Names.quoted(field.key()),
                        unknown(field.key(), section, path, lexicon, faults));
                continue;
            }
            Node.Field earlier = stated.putIfAbsent(name, field);
            if (earlier != null) {
                faults.add(field.place(), path, name, twice(name, earlier.place()));
            }
        }
        stated.values().removeIf(field -> field.value().isBlank());
        return new Fields(path, stated, node.place());
    }

    /** The entries of a node that must be a mapping, or blank. */
    static List<Node.Field> entries(Node node, String path, Faults faults) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.fields();
        }
        if (!node.isBlank()) {
            int dot = path.lastIndexOf('.');
            String key = path.substring(dot + 1);
            boolean item = key.isEmpty() || Character.isDigit(key.charAt(0));
            Message message = node instanceof Node.Broken broken
                    ? broken.why()
                    : Message.of(path.isEmpty() ? "read.shape.design" : "read.shape.mapping", "key", path);
            faults.add(node.place(), item ? path : path.substring(0, Math.max(dot, 0)), item ? "" : key, message);
        }
        return List.of();
    }

    public static Message twice(String key, Place first) {
        return Message.of("read.key.twice", "key", Names.quoted(key), "first", first.where());
    }

    /** The key's value; a blank where it is not stated. */
    Node value(String key) {
        Node.Field field = stated.get(key);
        return field != null ? field.value() : new Node.Scalar("", DecimalMark.UNKNOWN, place);
    }

    /** Where the key stands, or where it is missing. */
    Place placeOf(String key) {
        Node.Field field = stated.get(key);
        return field != null ? field.place() : place.of(key);
    }

    private static Message unknown(String typed, Section section, String path, Lexicon lexicon, Faults faults) {
        if (Names.match(typed, lexicon.factors(lexicon.families())) != null) {
            Message home = Message.of("read.section.factors");
            return Message.of("read.key.misplaced", "key", Names.quoted(typed), "section", home);
        }
        List<Hints.Target> meant = lexicon.hints().meant(typed, section);
        for (Hints.Target target : meant) {
            boolean here = target.section() == section;
            faults.spoil(here ? Faults.path(path, target.name()) : target.path().replace("drive.", "drive.1."));
        }
        return Hints.unknown(typed, section, meant);
    }
}
