package gearwise.design.read.cells;

import gearwise.catalog.Row;
import gearwise.design.read.InputLimits;
import gearwise.design.read.source.BadFile;
import gearwise.design.read.source.DecodedText;
import gearwise.design.read.source.Place;
import gearwise.design.read.source.RationedReader;
import gearwise.text.Message;
import gearwise.units.DecimalMark;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.FormatSchema;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvReadFeature;
import tools.jackson.dataformat.csv.CsvSchema;

/**
 * A text whose cells are set apart by a comma, a semicolon, a tab or a bar.
 *
 * @param declared whether the first line is {@code sep=}, which is then no row
 */
public record CsvSheet(DecodedText text, char separator, boolean declared) implements Sheet {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?[,;\\t ]*+[\\r\\n]");
    private static final CsvFactory FACTORY =
            CsvFactory.builder().enable(CsvReadFeature.TRIM_SPACES).build();

    /**
     * Takes the separator that the text declares, or else the one that gives the best head row.
     *
     * @param score how much a row looks like the heads
     */
    public static CsvSheet of(DecodedText text, ToIntFunction<Row> score) throws IOException {
        String sample = text.sample();
        Matcher declaration = DECLARATION.matcher(sample);
        if (declaration.lookingAt()) {
            return new CsvSheet(text, declaration.group(1).charAt(0), true);
        }
        CsvSheet best = new CsvSheet(text, SEPARATORS.charAt(0), false);
        List<CsvSheet> candidates = SEPARATORS
                .chars()
                .filter(separator -> sample.indexOf(separator) >= 0)
                .mapToObj(separator -> new CsvSheet(text, (char) separator, false))
                .toList();
        int bestScore = -1;
        for (CsvSheet candidate : candidates) {
            int reached = candidates.size() == 1 ? 0 : candidate.bestScore(sample, score);
            if (reached > bestScore) {
                best = candidate;
                bestScore = reached;
            }
        }
        return best;
    }

    @Override
    public Place place() {
        return Place.file(text.name());
    }

    @Override
    public String name() {
        return text.name();
    }

    @Override
    public DecimalMark customaryMark() {
        return separator == ',' ? DecimalMark.LIKELY_POINT : DecimalMark.UNKNOWN;
    }

    @Override
    public Rows open() throws IOException {
        return new CsvRows(text.open());
    }

    /** Tries each line by itself, since a wrong separator can make a quoted title look broken. */
    private int bestScore(String sample, ToIntFunction<Row> score) throws IOException {
        int best = 0;
        int start = 0;
        for (int tried = 0; tried < InputLimits.TITLE_ROWS && start < sample.length(); tried++) {
            Row row = firstRow(sample.substring(start));
            best = row == null ? best : Math.max(best, score.applyAsInt(row));
            start = nextLine(sample, start);
        }
        return best;
    }

    private @Nullable Row firstRow(String rest) throws IOException {
        try (Rows rows = new CsvRows(new StringReader(rest))) {
            return rows.next();
        } catch (BadFile notWithThisSeparator) {
            return null;
        }
    }

    private static int nextLine(String sample, int from) {
        int at = from;
        while (at < sample.length() && !isLineEnd(sample.charAt(at))) {
            at++;
        }
        while (at < sample.length() && isLineEnd(sample.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean isLineEnd(char c) {
        return c == '\n' || c == '\r';
    }

    private final class CsvRows implements Rows {
        /** What DOS programs put at the end of a file. */
        private static final String END_OF_FILE = String.valueOf((char) 0x1A);

        private final RationedReader reader;
        private final JsonParser parser;
        private int number;
        private int line;
        private int breaksInCells;

        CsvRows(Reader source) {
            CsvSchema schema = CsvSchema.emptySchema().withColumnSeparator(separator);
            reader = new RationedReader(source, this::here);
            parser = FACTORY.createParser(
                    new ObjectReadContext.Base() {
                        @Override
                        public FormatSchema getSchema() {
                            return schema;
                        }
                    },
                    reader);
        }

        @Override
        public @Nullable Row next() {
            try {
                while (true) {
                    line = ++number + breaksInCells;
                    reader.renew();
                    if (parser.nextToken() == null) {
                        return null;
                    }
                    List<Cell> cells = cells();
                    if (!cells.isEmpty() && !(declared && number == 1)) {
                        return new Row(number, line, cells);
                    }
                }
            } catch (JacksonException e) {
                throw BadFile.at(here(), Message.of("read.table.quote"));
            }
        }

        private Place here() {
            return new RowPlace(place(), number, line, List.of());
        }

        private List<Cell> cells() {
            List<Cell> cells = new ArrayList<>();
            for (int index = 0; parser.nextToken() == JsonToken.VALUE_STRING; index++) {
                String cell = parser.getString();
                for (int at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) {
                    breaksInCells++;
                }
                if (hasSwallowedCells(cell, index, cells)) {
                    throw BadFile.at(
                            new RowPlace(place(), number, line, List.of()).cell(index), Message.of("read.table.ditto"));
                }
                Sheet.put(cells, index, cell.equals(END_OF_FILE) ? Cell.EMPTY : Cell.of(cell), this::here);
            }
            return cells;
        }

        /** Two ditto marks, or any two stray quotes, make one cell of all that stands between them. */
        private boolean hasSwallowedCells(String cell, int index, List<Cell> before) {
            if (cell.indexOf(separator) < 0) {
                return false;
            }
            int lastBreak = Math.max(cell.lastIndexOf('\n'), cell.lastIndexOf('\r'));
            if (lastBreak < 0) {
                return cell.length() == 1;
            }
            String tight = cell.replace(" ", "");
            if (!tight.isEmpty() && endsACell(tight.charAt(0)) && endsACell(tight.charAt(tight.length() - 1))) {
                return true;
            }
            // Closed in the same column of a later row, it holds that row's start, with figures where this row has
            // them.
            String[] start = cell.substring(lastBreak + 1).split(Pattern.quote(String.valueOf(separator)), -1);
            List<Integer> figures = IntStream.range(0, before.size())
                    .filter(at -> before.get(at).isFigure())
                    .boxed()
                    .toList();
            return start.length == index + 1
                    && index > 1
                    && !figures.isEmpty()
                    && figures.stream().allMatch(at -> Cell.of(start[at]).isFigure());
        }

        private boolean endsACell(char c) {
            return c == separator || isLineEnd(c);
        }

        @Override
        public void close() throws IOException {
            parser.close();
            reader.close();
        }
    }
}
