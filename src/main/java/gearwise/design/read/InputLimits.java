package gearwise.design.read;

/**
 * How much one file or request may hold. The limits that are the same everywhere are constants here.
 *
 * @param bytes the size of the file
 * @param designs the designs in it
 */
public record InputLimits(long bytes, int designs) {
    public static final long MEGABYTE = 1 << 20;

    public static final InputLimits FILE = new InputLimits(100 * MEGABYTE, 1_000_000);
    public static final InputLimits HTTP = new InputLimits(10 * MEGABYTE, 20_000);

    public static final int STAGES = 6;
    public static final int SEGMENTS = 10_000;
    public static final int NESTING = 20;

    /** The characters of one value or cell. */
    public static final int FIELD = 10_000;

    /** The rows of a logged cycle. */
    public static final int LOG_ROWS = 1_000_000;

    /** The values of one design, with its aliases written out. */
    public static final int VALUES = 100_000;

    /** The characters of one design, with its aliases written out. */
    public static final int DESIGN_TEXT = 1_000_000;

    /** All anchors of a YAML file together hold as much as this many designs. */
    public static final int ANCHORED_DESIGNS = 3;

    /** The heads stand within this many filled rows from the top. */
    public static final int TITLE_ROWS = 50;

    /** The heads of all tables in a file; each is compared with every key, which takes time. */
    public static final int HEADS = 10_000;

    /** The filled cells of a row end at this column. */
    public static final int COLUMNS = 1000;

    /** A workbook's XML is several times as long as the same table in CSV. */
    public long unpackedBytes() {
        return 4 * bytes;
    }
}
