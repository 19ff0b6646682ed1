package gearwise.design.read;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.advisor.Advisor;
import gearwise.design.Design;
import gearwise.design.Entry;
import gearwise.design.Problem;
import gearwise.design.Purpose;
import gearwise.text.Language;
import gearwise.text.Message;
import gearwise.text.Texts;
import gearwise.units.UnitSystem;
import java.util.List;
import java.util.stream.Stream;

/** Reads with the small vocabulary, and words what went wrong. */
final class Reading {
    static final DesignReader READER = new DesignReader(new SmallVocabulary(), InputLimits.FILE);

    static final DesignReader REAL = new DesignReader(Advisor.standard().vocabulary(), InputLimits.FILE);

    private Reading() {}

    /** Reads with the real families and parts. */
    static List<Entry> real(String name, String text) {
        return REAL.readAll(DesignSource.ofText(name, text), Purpose.REVIEW);
    }

    static List<Entry> real(String name, byte[] bytes) {
        return REAL.readAll(DesignSource.of(name, bytes), Purpose.REVIEW);
    }

    /** What the reader says of its readings, in English; the German wording must be complete too. */
    static List<String> notes(List<Entry> entries) {
        return worded(entries.stream()
                .flatMap(entry -> entry instanceof Entry.Readable good ? good.readings().stream() : Stream.empty())
                .toList());
    }

    static List<String> worded(List<Message> messages) {
        Texts german = Texts.plain(Language.DE, UnitSystem.METRIC);
        messages.forEach(message -> assertThat(german.of(message)).doesNotContainPattern("\\{[a-z][\\w.-]*}"));
        return messages.stream().map(Texts.english()::of).toList();
    }

    static List<Entry> read(String name, String text) {
        return READER.readAll(DesignSource.ofText(name, text), Purpose.REVIEW);
    }

    static List<Entry> read(String name, byte[] bytes) {
        return READER.readAll(DesignSource.of(name, bytes), Purpose.REVIEW);
    }

    static List<Design> designs(List<Entry> entries) {
        assertThat(errors(entries)).isEmpty();
        return entries.stream().map(entry -> ((Entry.Readable) entry).design()).toList();
    }

    static Design design(List<Entry> entries) {
        List<Design> designs = designs(entries);
        assertThat(designs).hasSize(1);
        return designs.get(0);
    }

    static List<Problem> problems(List<Entry> entries) {
        return entries.stream()
                .flatMap(entry -> entry instanceof Entry.Unreadable bad ? bad.problems().stream() : Stream.empty())
                .toList();
    }

    /** Each problem as "place: message" in English; the German wording must be complete too. */
    static List<String> errors(List<Entry> entries) {
        Texts german = Texts.plain(Language.DE, UnitSystem.METRIC);
        problems(entries)
                .forEach(problem -> assertThat(word(problem, german)).doesNotContainPattern("\\{[a-z][\\w.-]*}"));
        return problems(entries).stream()
                .map(problem -> word(problem, Texts.english()))
                .toList();
    }

    /** The only error of a source that is refused as a whole. */
    static String refusal(List<Entry> entries, Entry.Extent extent) {
        assertThat(entries)
                .singleElement()
                .isInstanceOfSatisfying(
                        Entry.Unreadable.class, bad -> assertThat(bad.extent()).isEqualTo(extent));
        assertThat(errors(entries)).hasSize(1);
        return errors(entries).get(0);
    }

    private static String word(Problem problem, Texts texts) {
        return texts.of(problem.where()) + ": " + texts.of(problem.message());
    }
}
