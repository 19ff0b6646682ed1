package gearwise.fuzz;

import gearwise.advisor.Advisor;
import gearwise.design.Stage;
import gearwise.design.Vocabulary;
import java.nio.charset.StandardCharsets;

/** Jazzer target: any text names no part, or one whose own spelling names it again. */
public final class PartNameFuzzer {
    private static final Vocabulary VOCABULARY = Advisor.standard().vocabulary();

    private PartNameFuzzer() {}

    public static void fuzzerTestOneInput(byte[] input) {
        String typed = new String(input, StandardCharsets.UTF_8);
        VOCABULARY.part(typed).ifPresent(stage -> {
            Stage again = VOCABULARY.part(stage.part()).orElse(Stage.OPEN);
            if (!stage.part().equals(again.part()) || !stage.families().equals(again.families())) {
                throw new AssertionError(typed + " gave " + stage + ", whose name gave " + again);
            }
        });
    }
}
