package gearwise.catalog.makers;

import gearwise.design.Duty;
import gearwise.design.Key;
import gearwise.design.Shocks;
import gearwise.design.read.UserFiles;
import gearwise.design.read.UserSheet;
import gearwise.text.Message;
import gearwise.text.Refusal;
import gearwise.text.Spelling;
import gearwise.units.Unit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** A maker's own service factors, from the {@code service-factors.csv} beside its table. */
public record ServiceFactorTable(List<Band> bands) {
    static final String FILE = "service-factors.csv";
    static final ServiceFactorTable NONE = new ServiceFactorTable(List.of());

    private static final Key<Double> FACTOR = Key.quantity("factor", Unit.NONE);
    private static final List<String> HEADS =
            List.of(Duty.SHOCKS.name(), Duty.HOURS_PER_DAY.name(), Duty.STARTS_PER_HOUR.name(), FACTOR.name());

    /** Makers' factors lie well within these, so a figure beyond them is a slip. */
    private static final Key.Range PLAUSIBLE = new Key.Range(0.5, 10);

    /** The factor for a class of shocks, up to these hours a day and starts an hour. */
    public record Band(Shocks shocks, double hours, double starts, double factor) {}

    /** The least factor of the bands that cover the duty; empty where none does. */
    public OptionalDouble factor(Shocks shocks, double hours, double starts) {
        return bands.stream()
                .filter(band -> band.shocks() == shocks && hours <= band.hours() && starts <= band.starts())
                .mapToDouble(Band::factor)
                .min();
    }

    /** The greatest factor for these shocks or lighter ones; 0 where there is none. */
    public double greatest(Shocks shocks) {
        return bands.stream()
                .filter(band -> band.shocks().compareTo(shocks) <= 0)
                .mapToDouble(Band::factor)
                .max()
                .orElse(0);
    }

    /** @throws Refusal for any fault: a band that is lost would change the factor of other duties */
    static ServiceFactorTable read(Path file) {
        UserSheet sheet = UserFiles.sheets(file, file.toString()).get(0);
        TableHeads heads = new TableHeads(sheet);
        int[] columns = new int[HEADS.size()];
        for (int i = 0; i < columns.length; i++) {
            TableHeads.Head head = heads.named(HEADS.get(i));
            if (head == null || heads.all().size() != columns.length) {
                throw at(sheet.place(), Message.of("factors.heads", "heads", HEADS));
            }
            columns[i] = head.column();
        }
        List<Band> bands = new ArrayList<>();
        for (int row = heads.firstDataRow(); row < sheet.rows(); row++) {
            try {
                bands.add(band(sheet, row, columns));
            } catch (Refusal fault) {
                throw at(sheet.place(row), fault.reasons().get(0));
            }
        }
        return new ServiceFactorTable(List.copyOf(bands));
    }

    private static Band band(UserSheet sheet, int row, int[] columns) {
        List<String> classes = Spelling.all(Shocks.class);
        String shocks = sheet.text(row, columns[0]);
        if (!classes.contains(shocks.toLowerCase(Locale.ROOT))) {
            throw new Refusal(Message.of("catalog.cell.notChoice", "text", shocks, "choices", classes));
        }
        double factor = sheet.figure(row, columns[3], FACTOR, "", note -> {});
        if (factor < PLAUSIBLE.least() || factor > PLAUSIBLE.most()) {
            throw new Refusal(Message.of(
                    "factors.range", "factor", factor, "least", PLAUSIBLE.least(), "most", PLAUSIBLE.most()));
        }
        return new Band(
                Shocks.valueOf(shocks.toUpperCase(Locale.ROOT)),
                bound(sheet, row, columns[1], Duty.HOURS_PER_DAY),
                bound(sheet, row, columns[2], Duty.STARTS_PER_HOUR),
                factor);
    }

    private static double bound(UserSheet sheet, int row, int column, Key<Double> key) {
        return sheet.text(row, column).isEmpty()
                ? Double.POSITIVE_INFINITY
                : sheet.figure(row, column, key, "", note -> {});
    }

    private static Refusal at(Message place, Message cause) {
        return new Refusal(Message.of("read.problem", "where", place, "message", cause));
    }
}
