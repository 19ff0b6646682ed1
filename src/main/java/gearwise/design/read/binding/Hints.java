package gearwise.design.read.binding;

import gearwise.design.read.binding.Lexicon.Section;
import gearwise.design.read.source.Names;
import gearwise.text.Message;
import gearwise.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Finds what an unknown key was meant for: by its meaning, else as a slip of the keyboard, else not at all. */
public final class Hints {
    private static final List<Section> HOMES =
            List.of(Section.TOP, Section.DUTY, Section.MOTOR, Section.DRIVE, Section.WAIVER, Section.SEGMENT);

    private final Lexicon lexicon;

    /** The keys by their labels and common words. */
    private final Map<String, List<Target>> byWord = new HashMap<>();

    /** The keys by words that are too loose to be read as them, and may mean several. */
    private final Map<String, List<Target>> byMeaning = new HashMap<>();

    public record Target(Section section, String name) {
        String path() {
            return switch (section) {
                case TOP -> name;
                case SEGMENT -> "duty.cycle." + name;
                case WAIVER -> Lexicon.WAIVERS + "." + name;
                default -> Spelling.of(section) + "." + name;
            };
        }

        /** What heads its column in a sheet. */
        public String head() {
            return section == Section.MOTOR ? path() : name;
        }
    }

    Hints(Lexicon lexicon) {
        this.lexicon = lexicon;
        for (Section section : HOMES) {
            for (String name : lexicon.names(section)) {
                Target target = new Target(section, name);
                words(target).forEach(word -> add(byWord, word, target));
                Names.synonyms("read.meant." + target.path()).forEach(word -> add(byMeaning, word, target));
            }
        }
    }

    /** The keys that a word in a section may have been meant for. */
    public List<Target> meant(String typed, Section section) {
        String word = Names.fold(typed);
        List<Target> worded = byWord.getOrDefault(word, List.of());
        // Under motor, "speed" is the motor's.
        String motors = section == Section.MOTOR ? Lexicon.MOTOR + word : "";
        Stream<Supplier<List<Target>>> ways = Stream.of(
                () -> worded.stream()
                        .filter(target -> target.section() == section)
                        .toList(),
                () -> byWord.getOrDefault(motors, byMeaning.getOrDefault(motors, List.of())),
                () -> inReach(byMeaning.getOrDefault(word, List.of()), section),
                () -> named(typed),
                () -> inReach(worded, section),
                () -> Names.slipOf(typed, lexicon.names(section)).map(name -> new Target(section, name)).stream()
                        .toList(),
                () -> Names.slipOf(typed, byWord.keySet())
                        .map(byWord::get)
                        .map(near -> inReach(near, section))
                        .orElse(List.of()));
        return ways.map(Supplier::get)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /** Why a key cannot stand in a section, with what it was {@link #meant} for. */
    static Message unknown(String typed, Section section, List<Target> meant) {
        String key = Names.quoted(typed);
        if (meant.size() != 1) {
            List<String> paths = meant.stream().map(Target::path).toList();
            return Message.of(meant.isEmpty() ? "read.key.unknown" : "read.key.several", "key", key, "keys", paths);
        }
        Target target = meant.get(0);
        Message home = Message.of("read.section." + Spelling.of(target.section()));
        if (target.section() == section) {
            return Message.of("read.key.near", "key", key, "nearest", target.name());
        }
        return Names.fold(typed).equals(Names.fold(target.name()))
                ? Message.of("read.key.misplaced", "key", target.name(), "section", home)
                : Message.of("read.key.elsewhere", "key", key, "name", target.name(), "section", home);
    }

    static Message noChoice(String key, String typed, Optional<String> slip, Collection<String> choices) {
        return Message.of(
                slip.isPresent() ? "read.value.choice.near" : "read.value.choice",
                "key",
                key,
                "text",
                Names.quoted(typed),
                "nearest",
                slip.orElse(""),
                "choices",
                choices);
    }

    private List<Target> named(String typed) {
        List<Target> named = new ArrayList<>();
        for (Section home : HOMES) {
            String name = Names.match(typed, lexicon.names(home));
            if (name != null && (home != Section.SEGMENT || named.isEmpty())) {
                named.add(new Target(home, name));
            }
        }
        return named;
    }

    /** A segment's keys mean something in a segment alone, and there nothing else does. */
    private static List<Target> inReach(List<Target> targets, Section section) {
        return targets.stream()
                .filter(target -> (target.section() == Section.SEGMENT) == (section == Section.SEGMENT))
                .toList();
    }

    private List<String> words(Target target) {
        List<String> words = Names.labels((target.section() == Section.MOTOR ? "motor.key." : "key.") + target.name());
        words.addAll(Names.synonyms("read.heads." + target.head()));
        if (target.section() == Section.MOTOR) {
            words.add(target.path());
        } else if (target.section() == Section.DRIVE) {
            lexicon.families().forEach(family -> words.addAll(Names.labels(family + ".key." + target.name())));
        }
        return words;
    }

    private static void add(Map<String, List<Target>> index, String word, Target target) {
        List<Target> targets = index.computeIfAbsent(Names.fold(word), first -> new ArrayList<>());
        if (!targets.contains(target)) {
            targets.add(target);
        }
    }
}
