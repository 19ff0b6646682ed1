package gearwise.design.read;

import gearwise.design.Key;
import gearwise.design.read.binding.Quantities;
import gearwise.design.read.binding.Values;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Node;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.units.DecimalMark;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A piece of a user's YAML file that is no design. Each method refuses, by file and line, a piece of another shape. */
public final class UserTree {
    private final Node node;
    private final String key;

    UserTree(Node node, String key) {
        this.node = node;
        this.key = key;
    }

    public Message place() {
        return node.place().where();
    }

    public boolean isText() {
        return node instanceof Node.Scalar;
    }

    public String text() {
        if (node instanceof Node.Scalar scalar && !scalar.isBlank()) {
            return scalar.text();
        }
        throw refuse(Message.of("read.tree.text", "key", key));
    }

    public boolean isYes() {
        boolean yes = Values.isYes(text());
        if (!yes && !Values.isNo(text())) {
            throw refuse(Message.of("read.tree.flag", "key", key));
        }
        return yes;
    }

    /** The value in the quantity's unit; the given unit, unless it is empty, is that of a bare number. */
    public double figure(Key<Double> quantity, String unit) {
        Node.Scalar scalar = new Node.Scalar(text(), DecimalMark.LIKELY_POINT, unit, node.place());
        try {
            return UserSheet.figure(new Quantities(() -> DecimalMark.UNKNOWN), scalar, quantity, note -> {});
        } catch (Refusal bad) {
            throw refuse(bad.reasons().get(0));
        }
    }

    /** The items of a list; anything else stands for a list of one. */
    public List<UserTree> items() {
        return node.asList().stream().map(item -> new UserTree(item, key)).toList();
    }

    /** The values by their keys, whatever those are. */
    public Map<String, UserTree> entries() {
        return entries(List.of());
    }

    /** The values by their keys, which must be among the known ones and are spelt as those. */
    public Map<String, UserTree> entries(List<String> known) {
        if (!(node instanceof Node.Mapping mapping)) {
            throw refuse(Message.of("read.tree.mapping", "key", key));
        }
        Map<String, UserTree> entries = new LinkedHashMap<>();
        for (Node.Field field : mapping.fields()) {
            String name = known.isEmpty() ? field.key() : Names.match(field.key(), known);
            UserTree at = new UserTree(new Node.Scalar("", DecimalMark.UNKNOWN, field.place()), key);
            if (name == null) {
                throw at.refuse(Message.of("read.tree.unknown", "text", Names.quoted(field.key()), "choices", known));
            } else if (entries.put(name, new UserTree(field.value(), name)) != null) {
                throw at.refuse(Message.of("read.tree.twice", "key", Names.quoted(name)));
            }
        }
        return entries;
    }

    public Refusal refuse(Message cause) {
        return new Refusal(Message.of("read.problem", "where", place(), "message", cause));
    }
}
