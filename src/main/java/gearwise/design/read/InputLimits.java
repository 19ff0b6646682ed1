package gearwise.design.read;

/**
 * How much one file or request may hold. The limits that are the same everywhere are constants here.
 *
 * @param bytes the size of the file
 * @param designs the designs in it
 */
public record InputLimits(long bytes, int designs) {
    static final long MEGABYTE = 1 << 20;

    public static final InputLimits FILE = new InputLimits(100 * MEGABYTE, 1_000_000);
    public static final InputLimits HTTP = new InputLimits(10 * MEGABYTE, 20_000);

    public static final int STAGES = 6;
    public static final int SEGMENTS = 10_000;
    public static final int NESTING = 20;

    /** The characters of one value or cell. */
    public static final int FIELD = 10_000;

    /** The rows of a logged cycle. */
    static final int LOG_ROWS = 1_000_000;

    /** The values of one design, with its aliases written out. */
    static final int VALUES = 100_000;

    /** The characters of one design, with its aliases written out. */
    static final int DESIGN_TEXT = 1_000_000;

    /** All anchors of a YAML file together hold as much as this many designs. */
    static final int ANCHORED_DESIGNS = 3;

    /** The heads stand within this many filled rows from the top. */
    static final int TITLE_ROWS = 50;

    /** The heads of all tables in a file; each is compared with every key, which takes time. */
    static final int HEADS = 10_000;

    /** The filled cells of a row end at this column. */
    static final int COLUMNS = 1000;

    /** A workbook's XML is several times as long as the same table in CSV. */
    long unpackedBytes() {
        return 4 * bytes;
    }
}
