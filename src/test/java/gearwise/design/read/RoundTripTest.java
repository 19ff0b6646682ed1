package gearwise.design.read;

import static org.assertj.core.api.Assertions.assertThat;

import gearwise.design.Design;
import gearwise.design.DesignTree;
import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.MotorKeys;
import gearwise.design.Purpose;
import gearwise.design.Segment;
import gearwise.design.Settings;
import gearwise.design.Stage;
import gearwise.design.Vocabulary;
import gearwise.design.Waiver;
import gearwise.report.Trees;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever is written as a design file reads back as the same design. */
class RoundTripTest {
    private static final List<String> TEXTS = List.of(
            "no",
            "null",
            "~",
            "<<",
            "1.10",
            "007",
            "a: b # c",
            "- x",
            "Tür \"A\"",
            "two\nlines",
            "*star",
            "{x}",
            "🙂",
            "1e3");

    @Property(seed = "2", tries = 300)
    void aDesignSurvivesYamlAndJson(@ForAll long seed) {
        Design design = design(new Random(seed));
        Map<String, Object> tree = DesignTree.of(design);
        for (DesignSource source : List.of(
                DesignSource.ofText("a.yaml", Trees.yaml(tree)), DesignSource.ofText("a.json", Trees.json(tree)))) {
            assertThat(Reading.design(Reading.READER.readAll(source, Purpose.SELECT)))
                    .isEqualTo(design);
        }
    }

    private static Design design(Random random) {
        Vocabulary vocabulary = new SmallVocabulary();
        List<Segment> cycle = Stream.generate(
                        () -> new Segment(random.nextGaussian() * 50, random.nextInt(3) - 1, 1 + random.nextDouble()))
                .limit(random.nextInt(3))
                .toList();
        List<Stage> drive = Stream.generate(() -> stage(vocabulary, random))
                .limit(random.nextInt(3))
                .toList();
        return new Design(
                pick(TEXTS, random),
                new Duty(
                        settings(Duty.KEYS, random).with(Duty.OUTPUT_TORQUE, number(Duty.OUTPUT_TORQUE, random)),
                        cycle),
                drive,
                random.nextBoolean() ? List.of() : List.of(new Waiver("BACKLASH", pick(TEXTS, random))),
                random.nextBoolean()
                        ? Map.of()
                        : Map.of(pick(TEXTS, random).replace('\n', ' '), pick(TEXTS, random), "empty", ""),
                random.nextBoolean() ? Settings.NONE : settings(MotorKeys.ALL, random));
    }

    private static Stage stage(Vocabulary vocabulary, Random random) {
        Stage named = vocabulary.part(pick(vocabulary.partNames(), random)).orElseThrow();
        return new Stage(
                random.nextBoolean() ? named.part() : null,
                named.families(),
                settings(vocabulary.keys(named.family()), random),
                random.nextBoolean() ? Map.of() : Map.of(pick(vocabulary.factors(named.family()), random), 1.125));
    }

    private static Settings settings(List<Key<?>> keys, Random random) {
        Map<String, Object> stated = new LinkedHashMap<>();
        for (Key<?> key : keys) {
            if (random.nextInt(3) == 0) {
                stated.put(
                        key.name(),
                        switch (key.kind()) {
                            case QUANTITY -> number(key, random);
                            case COUNT ->
                                Math.min(key.range().most(), key.range().least() + random.nextInt(20));
                            case FLAG -> random.nextBoolean();
                            case CHOICE -> pick(key.choices(), random);
                            case TEXT -> pick(TEXTS, random);
                        });
            }
        }
        return new Settings(stated);
    }

    /** The ends of the range, every digit of a double, or the three decimals that could be a group of thousands. */
    private static double number(Key<?> key, Random random) {
        Key.Range range = key.range();
        double value = pick(
                List.of(range.least(), range.most(), random.nextDouble() * 100, random.nextInt(100_000) / 1000.0),
                random);
        return Math.max(range.least(), Math.min(range.most(), value));
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
