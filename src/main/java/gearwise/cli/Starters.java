package gearwise.cli;

import gearwise.Gearwise;
import gearwise.StarterDesigns;
import gearwise.design.DesignTree;
import gearwise.family.Family;
import gearwise.report.Format;
import gearwise.report.Trees;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Texts;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code init} command. */
record Starters(Gearwise gearwise, Texts texts) {
    /** @param family null for the first family, or in a spreadsheet for all of them */
    void write(@Nullable Family family, Destination destination) {
        Path file = destination.file();
        if (file != null && Files.isRegularFile(file)) {
            throw new Refusal(Message.of("cli.output.exists", "file", file));
        }
        List<Family> families = family == null ? gearwise.advisor().families() : List.of(family);
        StarterDesigns starters = new StarterDesigns(gearwise, texts);
        if (destination.format() == Format.TEXT) {
            destination.print(new StarterText(families.get(0), starters.of(families.get(0)), texts).text());
            return;
        }
        if (destination.format() == Format.JSON) {
            destination.print(Trees.json(DesignTree.of(starters.of(families.get(0)))));
            return;
        }
        destination.write(out -> {
            starters.writeSheet(families, destination.format(), out);
            return families;
        });
    }
}
