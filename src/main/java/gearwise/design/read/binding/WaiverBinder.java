package gearwise.design.read.binding;

import gearwise.design.Waiver;
import gearwise.design.read.source.Names;
import gearwise.design.read.source.Node;
import gearwise.design.read.source.Place;
import gearwise.text.Message;
import gearwise.text.Spelling;
import gearwise.units.Blanks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks a design's waivers: a list of rules and reasons, or a cell's text {@code RULE: reason; RULE: reason}. */
final class WaiverBinder {
    /** A reason may hold semicolons, so one ends it only before something that looks like the next rule's id. */
    private static final Pattern NEXT_WAIVER =
            Pattern.compile("[;\\n]\\s*+(?=\\w++-[\\w-]++\\s*+:|[A-Z][A-Z0-9-]{3,}+\\s*+(:|;|$))");

    private final Lexicon lexicon;
    private final Values values;
    private final Faults faults;
    private final List<Waiver> waivers = new ArrayList<>();
    private final Map<String, Place> seen = new HashMap<>();
    private int count;

    WaiverBinder(Lexicon lexicon, Values values, Faults faults) {
        this.lexicon = lexicon;
        this.values = values;
        this.faults = faults;
    }

    List<Waiver> bind(Node node) {
        for (Node item : node.asList()) {
            if (item.isBlank()) {
                count++;
            } else if (item instanceof Node.Scalar scalar) {
                NEXT_WAIVER.splitAsStream(Names.text(scalar.text())).forEach(text -> bindText(text, item.place()));
            } else {
                bindFields(Fields.of(item, Lexicon.Section.WAIVER, nextPath(), lexicon, faults));
            }
        }
        return waivers;
    }

    private String nextPath() {
        return Lexicon.WAIVERS + "." + ++count;
    }

    private void bindText(String text, Place place) {
        if (text.isBlank()) {
            return;
        }
        String[] halves = text.split(":", 2);
        String reason = halves.length > 1 ? Blanks.strip(halves[1]) : "";
        add(nextPath(), Blanks.strip(halves[0]), place, reason.isEmpty() ? null : reason, place);
    }

    private void bindFields(Fields fields) {
        String rule = values.text(fields.value(Lexicon.RULE), fields.path(), Lexicon.RULE);
        String reason = values.text(fields.value(Lexicon.REASON), fields.path(), Lexicon.REASON);
        if (!faults.spoilsAll(fields.path())) {
            add(fields.path(), rule, fields.placeOf(Lexicon.RULE), reason, fields.placeOf(Lexicon.REASON));
        }
    }

    private void add(String path, @Nullable String typed, Place rulePlace, @Nullable String reason, Place reasonPlace) {
        if (faults.isFull()) {
            return;
        }
        String rule = typed == null ? null : rule(typed, path, rulePlace);
        if (typed == null && !faults.spoilsAll(Faults.path(path, Lexicon.RULE))) {
            faults.add(rulePlace, path, Lexicon.RULE, Message.of("read.waiver.rule"));
        }
        if (reason == null && !faults.spoilsAll(Faults.path(path, Lexicon.REASON))) {
            faults.add(reasonPlace, path, Lexicon.REASON, Message.of("read.waiver.reason"));
        }
        if (rule != null && reason != null) {
            waivers.add(new Waiver(rule, reason));
        }
    }

    private @Nullable String rule(String typed, String path, Place place) {
        List<String> ids = lexicon.vocabulary().ruleIds();
        String rule = Names.match(typed, ids);
        if (rule == null) {
            String nearest = Names.nearest(typed, ids);
            boolean near = Spelling.distance(Names.fold(typed), Names.fold(nearest)) <= nearest.length() / 3;
            Message unknown = Message.of(
                    near ? "read.waiver.near" : "read.waiver.unknown", "text", Names.quoted(typed), "nearest", nearest);
            faults.add(place, path, Lexicon.RULE, unknown);
            return null;
        }
        Place earlier = seen.putIfAbsent(rule, place);
        if (earlier != null) {
            faults.add(place, path, Lexicon.RULE, Fields.twice(rule, earlier));
        }
        return rule;
    }
}
